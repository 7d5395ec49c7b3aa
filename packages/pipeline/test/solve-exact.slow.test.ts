import { createInstance, tourLength } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { readTsplib } from '@tsp/io-tsplib';
import { describeWithData, readData } from '../../core-geometry/test/support/shared-data';
import { reduce, solveExact } from '../dist/index.js';

const n = 3163;
const matrix = new Float64Array(n * n);
for (let cell = 0; cell < matrix.length; cell++)
  matrix[cell] = 1 + (Math.imul(cell, cell + 7) >>> 12);
const instance = createInstance({ matrix });

test('with more arcs than the LP takes, solveExact gives its tour and gap, and says why', async () => {
  const { tour, length, lowerBound, guarantee } = await solveExact(instance, { timeLimit: 2 });
  expect(tourLength(instance, tour)).toBe(length);
  expect(lowerBound).toBeLessThan(length);
  expect(guarantee.sentence).toContain('the LP takes at most 10,000,000 arcs');
});

test('reduce refuses them before any work', async () => {
  const onProgress = () => expect.unreachable();
  await expect(reduce(instance, { onProgress })).rejects.toMatchObject({ code: 'unsupported' });
});

describeWithData('solveExact on TSPLIB', () => {
  const read = (name: string) => readTsplib(readData(name));
  test.each(['tsplib/pr76.tsp', 'tsplib/gr96.tsp', 'atsp/ry48p.atsp'])(
    'proves the published optimum of %s',
    async (file) => {
      const [folder, name] = file.split(/[/.]/);
      const listed = new RegExp(`^${name}\\s*:\\s*(\\d+)`, 'm').exec(
        readData(`${folder}/optima.txt`),
      );
      expect(await solveExact(read(file))).toMatchObject({
        length: Number(listed![1]),
        optimal: true,
      });
    },
  );
});
