import type { Options } from 'tsup';

/** How every library package is built: ESM and CommonJS. `apps/tooling` adds the types. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: false,
  // Only @tsp/internal is inlined, so a package builds with none of its dependencies installed.
  skipNodeModulesBundle: true,
  plugins: [
    {
      // esbuild assumes that whatever it requires is CommonJS, and would take the whole
      // namespace of an ESM-only dependency such as kdbush for its default export.
      name: 'require-esm-default',
      renderChunk: (code) => ({ code: code.replace(/(__toESM\(require\("[^"]+"\)), 1\)/g, '$1)') }),
    },
  ],
};
