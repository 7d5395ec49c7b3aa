import { connectCluster, startWorker } from '@tsp/cluster';
import { inlineExecutor, seededRandom } from '@tsp/core-geometry';
import { expect, test, vi } from 'vitest';
import { Batches } from '../src/batches';
import { echo, pick, range, results, setUp, slowly, version } from './support/cluster';
import { describeWithRedis } from './support/redis';

test('batches cover every chunk once, whatever the timings', () => {
  const random = seededRandom(1);
  for (const count of [1, 2, 7, 100, 5000]) {
    const batches = new Batches(count);
    const covered: number[] = [];
    while (!batches.finished) {
      batches.take(1 + Math.floor(5 * random()));
      const [[first, size]] = batches.pending;
      const milliseconds = random() < 0.2 ? 0 : 10 ** (6 * random() - 2);
      const report = { round: 1, first, results: range(size), milliseconds };
      expect([batches.finish(report), batches.finish(report)]).toEqual([true, false]);
      covered.push(...range(size).map((index) => first + index));
    }
    expect(covered).toEqual(range(count));
  }
});

test.each([
  'http://:hunter2@127.0.0.1:1',
  'redis://user:1/hunter2@127.0.0.1:1',
  'redis://user:1#hunter2@127.0.0.1:1',
  'redis://:hunter2%@127.0.0.1:1',
  'hunter2',
])('refuses the URL %s without quoting it', async (url) => {
  const error = await connectCluster({ url, version }).catch((thrown) => thrown);
  expect(error.code).toBe('invalid-input');
  expect(error.message).not.toContain('hunter2');
});

test('names a wrong argument', async () => {
  const options = { url: 'redis://127.0.0.1:1', version, kernels: [], executor: inlineExecutor };
  await expect((connectCluster as any)()).rejects.toThrow('options must be');
  await expect(connectCluster({ ...options, waitSeconds: 0 })).rejects.toThrow('waitSeconds must');
  for (const name of ['url', 'version', 'kernels', 'executor', 'concurrency']) {
    await expect(startWorker({ ...options, [name]: null })).rejects.toThrow(`${name} must be`);
  }
});

describeWithRedis('a cluster', () => {
  // Most of these only wait for timers.
  const it = test.concurrent;

  it('carries plain data unchanged', async (context) => {
    const { worker, driver } = await setUp(context);
    await worker();
    const large = Float64Array.from(range(9000), (i) => i / 3);
    const snapshot = {
      a: [large, { again: large, part: large.subarray(1) }],
      b: [-0, NaN, null, 'é'],
    };
    const chunks = [Int32Array.of(1, 2, 3).subarray(1), { x: Infinity }];
    const executor = await driver();
    for (const sent of [snapshot, large, 0]) {
      expect(await results(executor, echo, sent, chunks)).toEqual(
        chunks.map((chunk) => ({ snapshot: sent, chunk })),
      );
    }
  });

  it('keeps runs apart, and leaves nothing of them', async (context) => {
    const { worker, driver, leftovers } = await setUp(context);
    await Promise.all([worker({ executor: slowly }), worker({ executor: slowly })]);
    await Promise.all(
      [1000, 2000, 3000].map(async (base) => {
        const executor = await driver();
        const values = Int32Array.from(range(9000), (i) => base + i);
        const rounds = range(3).map((add) => results(executor, pick, { values, add }, range(20)));
        expect(await Promise.all(rounds)).toEqual(
          range(3).map((add) => range(20).map((i) => base + i + add)),
        );
        expect(leftovers()).not.toEqual([]);
        await executor.close();
      }),
    );
    await vi.waitFor(() => expect(leftovers()).toEqual([]), 10_000);
  });

  it('stops at the signal, and cleans up', async (context) => {
    const { worker, driver, leftovers } = await setUp(context);
    await worker({ executor: slowly });
    const executor = await driver();
    const some = await results(executor, echo, 0, range(1e4), AbortSignal.timeout(500));
    const count = some.length;
    await executor.close();
    await vi.waitFor(() => expect(leftovers()).toEqual([]), 10_000);
    expect([count < 1e4, some.length]).toEqual([true, count]);
  });

  it('runs short rounds beside a long one, and stops each alone', async (context) => {
    const { worker, driver } = await setUp(context);
    await worker({ executor: slowly, concurrency: 2 });
    const executor = await driver();
    const values = Int32Array.from(range(9000));
    const controller = new AbortController();
    const long = results(executor, pick, { values, add: -1 }, range(9000), controller.signal);
    for (const add of range(2)) {
      expect(await results(executor, pick, { values, add }, [7])).toEqual([7 + add]);
    }
    const last = results(executor, echo, 'last', [0]);
    controller.abort();
    const done = Object.entries(await long);
    expect(done.length > 0 && done.length < 9000).toBe(true);
    expect(done.filter(([index, result]) => result !== Number(index) - 1)).toEqual([]);
    expect(await last).toEqual([{ snapshot: 'last', chunk: 0 }]);
  });
});
