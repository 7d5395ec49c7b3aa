import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { jsonTypes } from '../record/command.js';
import { flagBreaks, keyBreaks, type Parameter } from '../src/command-breaks';
import { exportBreaks } from '../src/export-breaks';

describe('exports', () => {
  const released = `
    export interface Step { edges: number; next?: Step }
    export interface Options { effort?: 'fast' | 'deep'; seed?: number; onStep?: (step: Step) => void }
    export interface Result { code: 'a' | 'b'; tour: Int32Array; steps: Step[] }
    export interface Unused { size: number }
    export declare function solve(text: string, options?: Options): Promise<Result>;
    export declare class Fault { constructor(line: number) }`;

  // What is replaced, by what, and the break to be found.
  const changes: [string, string, string?][] = [
    ['seed?: number;', 'seed?: number | string; limit?: number;'],
    ["'fast' | 'deep'", "'fast' | 'deep' | 'max'"],
    ["'a' | 'b';", "'a' | 'b' | 'c'; finished: boolean;"],
    ['(step: Step)', '(step: Step, index: number)'],
    ['text: string, options?: Options', 'text: string | Uint8Array, options?: Options, more?: 1'],
    ['export interface Options', 'export type Options = Renamed; interface Renamed'],
    ['function solve', 'function other', '.solve is gone'],
    ['export interface Unused', 'interface Unused', '.Unused is gone'],
    ['size: number', 'size: string', '.Unused.size was number, and is string'],
    [
      'export declare class Fault {',
      'export interface Fault {} declare class X {',
      'Fault is gone',
    ],
    ['seed?: number;', '', 'solve(options).seed is gone'],
    ['seed?: number', 'seed?: string', 'solve(options).seed was number'],
    ['seed?: number', 'seed: number', 'solve(options).seed was number | undefined, and is number'],
    ['seed?: number;', 'seed?: number; limit: number;', 'limit is new, and must be given'],
    ["'fast' | 'deep'", "'fast'", 'solve(options).effort was'],
    ['options?: Options', 'options: Options', 'solve(options) was'],
    [', options?: Options', '', 'solve(options) is gone'],
    ['line: number', 'line: number, file: string', 'Fault(file) is new'],
    ["'a' | 'b'", "'a'", 'solve().code was'],
    ['tour: Int32Array', 'tour: number[]', 'solve().tour was Int32Array'],
    ['tour: Int32Array', 'tour?: Int32Array', 'solve().tour was'],
    ['steps: Step[]', 'steps: readonly Step[]', 'solve().steps was'],
    ['edges: number', 'edges: number | null', 'solve().steps[].edges was number'],
    ['edges: number', 'arcs: number', 'solve(options).onStep(step).edges is gone'],
    ['Promise<Result>', 'Result', 'solve() was Promise<Result>'],
    ['Int32Array', 'import("./absent").Tour', 'solve().tour was Int32Array'],
  ];

  const folder = mkdtempSync(join(tmpdir(), 'tsp-breaks-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = (name: string, text: string) => {
    writeFileSync(join(folder, `${name}.ts`), text);
    return join(folder, `${name}.ts`);
  };
  const was = file('was', released);
  const entries = changes.map(([from, to], index) => {
    return { name: `<${index}>`, was, now: file(`${index}`, released.replace(from, to)) };
  });
  entries.push({ name: 'lost', was, now: join(folder, 'absent.ts') });
  const found = exportBreaks(entries, { strict: true, types: [], lib: ['lib.es2015.d.ts'] });

  test.for(changes.map((change, index) => [...change.slice(0, 2), index] as const))(
    '%j becomes %j',
    ([from, , index]) => {
      const [own, expected] = [
        found.filter((it) => it.startsWith(`<${index}>`)),
        changes[index][2],
      ];
      expect(released).toContain(from);
      if (expected) expect(own.join('\n')).toContain(expected);
      else expect(own).toEqual([]);
    },
  );

  test('a package goes', () => expect(found).toContain('lost is gone'));
});

describe('flags', () => {
  const effort: Parameter = { takes: 'value', short: '-e', choices: ['a', 'b'], default: 'a' };
  const was = { reduce: { '--effort': effort } };

  test.each<[object, string[]]>([
    [{ choices: ['a', 'b', 'c'] }, []],
    [{ choices: ['a'] }, ['no longer takes b']],
    [{ takes: 'nothing' }, ['took value, and takes nothing']],
    [{ short: undefined }, ['is no longer -e']],
    [{ default: 'b' }, ['had the default "a", and has "b"']],
    [{ mandatory: true }, ['must now be given']],
  ])('a flag gets %j', (change, breaks) => {
    const now = { reduce: { '--effort': { ...effort, ...change }, '--new': effort }, other: {} };
    expect(flagBreaks(was, now)).toEqual(breaks.map((text) => `tsp reduce --effort ${text}`));
  });

  test('a flag or a command goes', () => {
    expect(flagBreaks(was, { reduce: {} })).toEqual(['tsp reduce --effort is gone']);
    expect(flagBreaks(was, {})).toEqual(['tsp reduce is gone']);
  });
});

test('JSON keys may be added, and may neither go nor change type', () => {
  const was = jsonTypes({ edges: 1, stages: [{ name: 'a' }] });
  const breaks = (now: object) => keyBreaks(was, jsonTypes(now));
  expect(breaks({ edges: 2, more: true, stages: [{ name: 'b', seconds: 1 }] })).toEqual([]);
  expect(breaks({ edges: null, stages: [{ title: 'a' }] })).toEqual([
    'edges was number, and is null',
    'stages[].name is gone',
  ]);
});
