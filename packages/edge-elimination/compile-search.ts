import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const TARGET = 'src/sparse/search-binary.js';
const FLAGS = '-O3 --enable simd --runtime stub --uncheckedBehavior always --use abort=';

/** Compiles `assembly/`, if it has changed, into a module that holds the bytes as text: every bundler takes that. */
export async function compileSearch(): Promise<void> {
  const hash = createHash('sha256').update(FLAGS).update(readFileSync('package.json'));
  for (const file of readdirSync('assembly').sort()) hash.update(readFileSync(`assembly/${file}`));
  const header = `// Built from assembly/, ${hash.digest('hex')}\n`;
  if (existsSync(TARGET) && readFileSync(TARGET, 'utf8').startsWith(header)) return;

  const { main } = await import('assemblyscript/asc');
  const writeFile = (_: string, bytes: Uint8Array | string): void =>
    writeFileSync(TARGET, `${header}export default '${Buffer.from(bytes).toString('base64')}';\n`);
  const { error, stderr } = await main(
    ['assembly/search.ts', '--outFile', 'search.wasm', ...FLAGS.split(' ')],
    { writeFile },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
}
