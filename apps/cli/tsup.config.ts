import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/main.ts'],
  format: ['esm'],
  target: 'node20',
  // One chunk a command, so that each loads only the packages that it uses.
  splitting: true,
  skipNodeModulesBundle: true,
  removeNodeProtocol: false,
});
