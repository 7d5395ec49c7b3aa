import { expect, test } from 'vitest';
import { reduceNetwork } from '../dist/index.js';
import { expectSound, randomNetwork, signalAfter } from './support';

test.each([
  {},
  { maxError: 0.02, maxStretch: 1.5 },
  { maxArcs: 30 },
  { twoWay: true, maxError: 0.05 },
])(
  'a stop at any step under %j gives a sound network, or says that there is none yet',
  async (limit) => {
    const { graph } = randomNetwork(5, 60, true);
    const request = { terminals: [0, 7, 14, 21, 28, 35, 42, 49], ...limit };
    const sizes = [];
    for (let looks = 1; ; looks = Math.ceil(1.5 * looks)) {
      const signal = signalAfter(looks);
      const result = await reduceNetwork(graph, { ...request, effort: 'fast', signal }).catch(
        (error) => {
          expect([error.message, sizes]).toEqual([expect.stringMatching(/^stopped before/), []]);
        },
      );
      if (!result) continue;
      expectSound(graph, request, result);
      sizes.push(result.arcs.length);
      if (result.finished) break;
    }
    expect(sizes.length).toBeGreaterThan(2);
  },
);
