// Records a release, so that the tests can hold later code to it: its types, flags and JSON keys,
// and files that it wrote. Usage: npm run record-release [-- BUILT_CHECKOUT]
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { commandOf, flagsOf, jsonTypes } from './command.js';
import { digest, readerOf, savedState } from './contents.js';
import { INPUTS } from './inputs.js';
import { CHECKPOINTS, JSON_RUNS, STORED } from './plan.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const checkout = resolve(process.argv[2] ?? here('../../..'));
const read = (...path) => fs.readFileSync(join(...path), 'utf8');
const manifest = (folder) => JSON.parse(read(checkout, folder, 'package.json'));
const release = here(`../releases/${manifest('apps/cli').version}`);
if (fs.existsSync(release)) {
  console.error(`${release} exists. It stands for what users have, so it is never made anew.`);
  process.exit(1);
}

const scratch = fs.mkdtempSync(join(tmpdir(), 'tsp-record-'));
const [types, files] = ['types', 'files'].map((name) => join(scratch, name));
for (const folder of [types, files]) fs.mkdirSync(folder);
const tsp = commandOf(checkout, files);
const removeOutputs = (pattern) =>
  fs.readdirSync(files).forEach((name) => pattern.test(name) && fs.rmSync(join(files, name)));

function recordTypes(name) {
  const source = read(checkout, 'packages', name, 'dist/index.d.ts');
  const parsed = ts.createSourceFile('index.d.ts', source, ts.ScriptTarget.Latest);
  const text = ts.createPrinter({ removeComments: true }).printFile(parsed);
  fs.writeFileSync(join(types, `${name}.d.ts`), text.replace(/(?<=from ['"])@tsp\//g, './'));
}

function recordCheckpoints({ name, instance, flags, solved = instance, everyPhase }) {
  const line = `reduce ${instance} ${flags} --threads 1`;
  tsp(`${line} --checkpoint out.ckpt`, './spy-checkpoints.js');
  const tour = `${name}.tour`;
  tsp(`solve ${solved} --exact -o ${tour}`);
  const saves = new Map();
  for (let save = 0, path; fs.existsSync((path = join(files, `out.ckpt.${save}`))); save++) {
    saves.set(savedState(path).phase, path);
  }
  const chosen = everyPhase ? [...saves.values()] : [saves.get('within a round')];
  const kept = chosen.map((path, index) => {
    const file = `${name}-${index}.ckpt`;
    fs.copyFileSync(path, join(files, file));
    return { file, line, instance, tour, ...savedState(path) };
  });
  removeOutputs(/^out\./);
  return kept;
}

for (const name of fs.readdirSync(join(checkout, 'packages'))) {
  if (name[0] !== '.' && !manifest(`packages/${name}`).private) recordTypes(name);
}
for (const [name, text] of Object.entries(INPUTS)) fs.writeFileSync(join(files, name), text);
const contentsOf = await readerOf(checkout, files);
const stored = STORED.map((entry) => {
  tsp(entry.line);
  return { ...entry, digest: digest(contentsOf(entry)) };
});
const checkpoints = CHECKPOINTS.flatMap(recordCheckpoints);
const keys = Object.fromEntries(JSON_RUNS.map((line) => [line, jsonTypes(tsp(line))]));
removeOutputs(/^out\./);

// One entry a line, so that two records can be compared by eye.
const listing = (entries, indent) => entries.map((entry) => indent + entry).join(',\n');
const pairs = (object, show) => Object.entries(object).map(([key, it]) => `"${key}": ${show(it)}`);
const group = (object) => `{\n${listing(pairs(object, JSON.stringify), '    ')}\n  }`;
for (const [name, data] of Object.entries({ flags: flagsOf(tsp), keys, stored, checkpoints })) {
  const text = Array.isArray(data)
    ? `[\n${listing(
        data.map((entry) => JSON.stringify(entry)),
        '  ',
      )}\n]\n`
    : `{\n${listing(pairs(data, group), '  ')}\n}\n`;
  fs.writeFileSync(join(scratch, `${name}.json`), text);
}
fs.cpSync(scratch, release, { recursive: true });
fs.rmSync(scratch, { recursive: true });
console.log(`Recorded in ${release}.`);
