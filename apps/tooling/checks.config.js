import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// The checks that need a browser or a registry, and so are not part of `npm test`.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['apps/docs/checks/*.check.js', 'apps/tooling/packaging/*.check.js'],
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
