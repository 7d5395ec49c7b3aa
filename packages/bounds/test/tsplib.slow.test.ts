import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath, describeWithData, readData } from '../../core-geometry/test/support/shared-data';
import { readTsplib } from '../../io-tsplib/dist/index.js';
import { savingsTour } from '../../tours/dist/index.js';
import {
  assignmentBound,
  deletedNodeBound,
  heldKarpBound,
  oneTreeBound,
  rowSumBound,
  savingsBound,
  savingsIdentity,
  spanningTreeBound,
} from '../dist/index.js';

/** These two go by other names in the lists of optima; some copies correct the second. */
const LISTED_AS: Record<string, string> = { dsj1000: 'dsj1000ceil', kro124p: 'kro124p?' };

function cases(folder: string, extension: string) {
  const optima = readData(`${folder}/optima.txt`);
  return readdirSync(dataPath(folder))
    .filter((file) => file.endsWith(extension) && Number(/\d+/.exec(file)) <= 5000)
    .map((file) => {
      const name = file.slice(0, -extension.length);
      const listed = new RegExp(`^${LISTED_AS[name] ?? name} *: *(\\d+)`, 'm').exec(optima);
      return { name, file: `${folder}/${file}`, listed: Number(listed![1]) };
    });
}

describeWithData('known optima', () => {
  const all = [...cases('tsplib', '.tsp'), ...cases('atsp', '.atsp')];

  // The methods that look at all pairs see every instance in the benchmark `bounds/validity`.
  test.each(all)('lie between the bounds of $name', async ({ name, file, listed }) => {
    const instance = readTsplib(readData(file));
    const { nodeCount, symmetric } = instance;
    // The list leaves out the fixed edge of linhp318.
    const optimum = listed + (name === 'linhp318' ? 3869 : 0);
    const lower: { lowerBound: number }[] = [await heldKarpBound(instance, { iterations: 15 })];
    const upper = [savingsIdentity(instance, savingsTour(instance), 0).length];
    if (symmetric) lower.push(spanningTreeBound(instance), oneTreeBound(instance));
    if (nodeCount <= 700) lower.push(await assignmentBound(instance));
    if (nodeCount <= 1100) {
      lower.push(await savingsBound(instance, nodeCount > 130 ? { depot: 0 } : {}));
      if (symmetric) lower.push(await deletedNodeBound(instance));
      upper.push((await rowSumBound(instance)).upperBound);
    }
    expect(Math.max(...lower.map((bound) => bound.lowerBound))).toBeLessThanOrEqual(optimum);
    expect(Math.min(...upper)).toBeGreaterThanOrEqual(optimum);
  });

  test.each([
    ['monaco300', 48_192.2, 48_689],
    ['monaco1000', 67_308.8, 68_689],
    ['campo-grande300', 208_253.3, 210_579],
  ])(
    "Held-Karp on the roads of %s lies between LKH's ascent and a tour",
    async (name, ascent, tour) => {
      const { lowerBound } = await heldKarpBound(
        readTsplib(readData(`road-matrices/${name}.atsp`)),
      );
      expect([lowerBound > ascent, lowerBound <= tour]).toEqual([true, true]);
    },
  );

  test("Held-Karp on pr1002 is within 0.02% of LKH's ascent", async () => {
    const { lowerBound } = await heldKarpBound(readTsplib(readData('tsplib/pr1002.tsp')));
    expect(lowerBound).toBeGreaterThan(256_726.9 * (1 - 0.0002));
  });
});
