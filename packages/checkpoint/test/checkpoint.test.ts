import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openCheckpoint } from '@tsp/checkpoint';
import { createInstance, subgraph, withRoute } from '@tsp/core-geometry';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { reduce } from '../../pipeline/dist/index.js';
import { decodeCheckpoint, encodeCheckpoint } from '../src/format';
import { Saver } from '../src/saver';

const bytesOf = (content: unknown) =>
  Buffer.concat(encodeCheckpoint(content).map((piece) => Buffer.from(piece)));

describe('the format', () => {
  const content = {
    arrays: [
      Uint8Array.of(1),
      Float64Array.of(-0, 0.1),
      Int32Array.of(1, -2, 3).subarray(1),
      new Int16Array(0),
    ],
    numbers: [NaN, -Infinity, -0, 1e-300],
    lookalike: { number: 'NaN', object: { array: 'Int32Array' } },
    other: ['é\n', null, true],
  };

  test('carries plain data unchanged', () => {
    expect(decodeCheckpoint(bytesOf(content), 'a')).toStrictEqual(content);
  });

  test('notices any changed byte and any cut', () => {
    const bytes = bytesOf(content);
    for (let index = 0; index < bytes.length; index++) {
      const changed = Buffer.from(bytes);
      changed[index] ^= 1 << (index % 8);
      expect(() => decodeCheckpoint(changed, 'a.ckpt')).toThrow(/^a.ckpt: /);
      expect(() => decodeCheckpoint(bytes.subarray(0, index), 'a.ckpt')).toThrow('damaged');
    }
  });

  test('resumes to the same edges from anywhere in a run', async () => {
    const instance = shapedInstance('clustered', 70, 1);
    const files: Buffer[] = [];
    const whole = await reduce(instance, { onState: (capture) => files.push(bytesOf(capture())) });
    expect(files.length).toBeGreaterThan(8);
    for (let eighth = 0; eighth < 8; eighth++) {
      const resume = decodeCheckpoint(files[Math.floor((eighth * files.length) / 8)], 'a');
      const { graph, fixedEdges } = await reduce(instance, { resume });
      expect([graph, fixedEdges]).toEqual([whole.graph, whole.fixedEdges]);
    }
  });
});

describe('saving', () => {
  afterEach(() => void vi.useRealTimers());

  test('follows each round, and comes at least every 30 s within one, however slow', async () => {
    vi.useFakeTimers();
    const saves: [string, number][] = [];
    const saver = new Saver<string>(async (state) => {
      saves.push([state, performance.now()]);
      vi.advanceTimersByTime(2000);
    }, expect.unreachable);
    for (let second = 0; second < 100; second++) {
      saver.offer(() => 'chunk', false);
      await vi.advanceTimersByTimeAsync(1000);
    }
    const times = [0, ...saves.map(([, time]) => time), performance.now()];
    expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).toBeLessThan(
      30_000,
    );
    expect(saves.length).toBeLessThan(10);
    saver.offer(() => 'round', true);
    await vi.advanceTimersByTimeAsync(1);
    expect(saves.at(-1)![0]).toBe('round');
  });

  test('reports a failure once, and tries again', async () => {
    vi.useFakeTimers();
    const save = vi.fn().mockRejectedValue(new Error('full'));
    const onFailure = vi.fn();
    const saver = new Saver(save, onFailure);
    saver.offer(() => 1, false);
    await vi.advanceTimersByTimeAsync(2000);
    saver.offer(() => 2, true);
    await vi.advanceTimersByTimeAsync(1);
    await expect(saver.flush()).rejects.toThrow('full');
    save.mockResolvedValue(undefined);
    await saver.flush();
    expect([save.mock.calls.flat(), onFailure.mock.calls.length]).toEqual([[1, 2, 2, 2], 1]);
  });
});

describe('openCheckpoint', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tsp-checkpoint-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const instance = shapedInstance('random', 30, 1);
  let files = 0;
  async function savedFor(subject, options = {}) {
    const path = join(folder, `${files++}.ckpt`);
    const checkpoint = await openCheckpoint(path, subject, options);
    checkpoint.options.onState(() => 'state', 'chunk');
    await checkpoint.close();
    return path;
  }

  test('takes a stopped run to the edges of an unbroken one', async () => {
    const url = pathToFileURL(join(folder, 'run.ckpt'));
    const first = await openCheckpoint(url, instance);
    const controller = new AbortController();
    const stopped = await reduce(instance, {
      signal: controller.signal,
      onState(capture, after) {
        first.options.onState(capture, after);
        // In the second stage, so that the first one's time is final, and shows that it was kept.
        if (capture().stages.length > 1) controller.abort();
      },
    }).finally(first.close);
    const second = await openCheckpoint(url, instance);
    const resumed = await reduce(instance, second.options).finally(second.close);
    expect([first.options.resume, stopped.finished]).toEqual([undefined, false]);
    expect(resumed.stages[0]).toEqual(stopped.stages[0]);
    expect(resumed.graph).toEqual((await reduce(instance)).graph);
  });

  test('tells routes apart, but not the starts of a round trip', async () => {
    const routes = [{}, { open: true }, { start: 1, open: true }, { end: 1 }, { start: 2, end: 1 }];
    for (const saved of routes) {
      const path = await savedFor(withRoute(instance, saved));
      for (const wanted of routes) {
        const opening = openCheckpoint(path, withRoute(instance, wanted));
        if (wanted === saved) expect((await opening).options.resume).toBe('state');
        else await expect(opening).rejects.toThrow(/is for a (path|round trip)/);
      }
    }
    const turned = await openCheckpoint(
      await savedFor(instance),
      withRoute(instance, { start: 3 }),
    );
    expect(turned.options.resume).toBe('state');
  });

  test('tells closed legs and given edges apart', async () => {
    const matrix = (there: number, back: number) =>
      createInstance({ matrix: [0, there, 1, back, 0, 1, 1, 1, 0] });
    const path = await savedFor(matrix(Infinity, 1));
    for (const other of [matrix(1, 1), matrix(1, Infinity), matrix(Infinity, Infinity)]) {
      await expect(openCheckpoint(path, other)).rejects.toThrow('with other lengths');
    }
    const given = await savedFor(instance, { edges: subgraph(instance, [0, 1]) });
    const edges = subgraph(instance, [0, 2]);
    await expect(openCheckpoint(given, instance, { edges })).rejects.toThrow('needs the same');
  });

  test('says at once that it cannot write, and at the end that it could not', async () => {
    const path = join(folder, 'inner', 'a.ckpt');
    await expect(openCheckpoint(path, instance)).rejects.toThrow('a.ckpt: cannot write it');
    mkdirSync(join(folder, 'inner'));
    const onWarning = vi.fn();
    const { options, close } = await openCheckpoint(path, instance, { onWarning });
    expect(readdirSync(join(folder, 'inner'))).toEqual([]);
    rmSync(join(folder, 'inner'), { recursive: true });
    options.onState(() => 'state', 'round');
    await vi.waitFor(() => expect(onWarning).toHaveBeenCalledOnce());
    await expect(close()).rejects.toMatchObject({ name: 'TspError', file: path });
  });

  test.each<[any[], string]>([
    [[], 'path must be'],
    [['a.ckpt', [1, 2]], 'instance must be'],
    [['a.ckpt', instance, { edges: [0, 1] }], 'edges must be'],
    [[folder, instance], 'ordinary file'],
  ])('names a wrong argument (%#)', async (given, message) => {
    await expect((openCheckpoint as any)(...given)).rejects.toThrow(message);
  });
});
