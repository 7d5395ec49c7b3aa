// Writes the types of every package, each as one file. One compiler run for all takes a tenth of the
// time of one for each. It checks nothing: `npm run typecheck` does.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { LIBRARIES, ROOT } from './packaging/workspace.js';

function emitDeclarations(outDir) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    LIBRARIES.map((folder) => join(folder, 'src/index.ts')),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: ROOT,
      outDir,
    },
  );
  const { diagnostics } = program.emit();
  if (diagnostics.length === 0) return;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

async function bundle(folder, emitted) {
  const build = await rollup({
    input: join(emitted, relative(ROOT, folder), 'src/index.d.ts'),
    external: (name) => !name.startsWith('.') && !isAbsolute(name),
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
    onwarn({ code, message }) {
      if (code !== 'UNUSED_EXTERNAL_IMPORT' && code !== 'CIRCULAR_DEPENDENCY')
        throw new Error(message);
    },
  });
  for (const name of ['index.d.ts', 'index.d.cts']) {
    await build.write({ file: join(folder, 'dist', name) });
  }
}

const emitted = mkdtempSync(join(tmpdir(), 'tsp-types-'));
try {
  emitDeclarations(emitted);
  for (const folder of LIBRARIES) await bundle(folder, emitted);
} finally {
  rmSync(emitted, { recursive: true });
}
