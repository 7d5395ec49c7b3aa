import { lengthFunction, seededRandom } from '@tsp/core-geometry';
import { asRoundTrip } from '@tsp/internal';
import { describe, expect, it } from 'vitest';
import { cosineOpposite, farBound } from '../src/first-pass/far-bound';
import { GeometricProver } from '../src/first-pass/geometric-prover';
import { curvedOrFlatGeometry, Space } from '../src/first-pass/space';
import { Sweep } from '../src/first-pass/sweep';
import { prepareProblem, type Problem } from '../src/problem';
import { CASES, GEOMETRIC_FAMILIES, keyOf, keysOf } from './cases';

/** The main theorem as the paper states it, over every node and with no geometry at all. */
function theoremHolds({ instance }: Problem, p: number, q: number, witnesses: number[]) {
  const l = lengthFunction(instance);
  const follows = (r: number, b: number, from: number, to: number) =>
    l(from, to) + l(r, b) <= l(from, r) + l(to, b);
  const leastGain = (r: number, from: number, to: number) => {
    let least = Infinity;
    for (let b = 0; b < instance.nodeCount; b++) {
      if (b !== r && b !== p && b !== q && follows(r, b, from, to))
        least = Math.min(least, l(r, b) - l(from, b));
    }
    return least;
  };
  const gains = witnesses.map((r) => ({
    r,
    leaving: leastGain(r, p, q),
    entering: leastGain(r, q, p),
  }));
  const cannotLead = (a: (typeof gains)[0], b: (typeof gains)[0]) =>
    !follows(a.r, b.r, p, q) && l(p, q) - l(a.r, b.r) + a.leaving + b.entering > 0;
  return gains.some((a) => gains.some((b) => a !== b && cannotLead(a, b) && cannotLead(b, a)));
}

describe('the bound on far neighbours', () => {
  it('is never above the truth, in the plane and in space', () => {
    const random = seededRandom(3);
    let informative = 0;
    for (let trial = 0; trial < 20_000; trial++) {
      const point = () => [random() - 0.5, random() - 0.5, trial % 2 ? random() - 0.5 : 0];
      const [r, p, q, b] = [point(), point(), point(), point()];
      const gap = (u: number[], v: number[]) =>
        Math.hypot(...u.map((value, axis) => value - v[axis]));
      const cosine = cosineOpposite(gap(p, q), gap(r, p), gap(r, q));
      const bound = farBound(
        gap(r, q),
        gap(r, p),
        cosine,
        gap(r, b) * random() ** 0.2,
        gap(q, b) - gap(r, b),
      );
      expect(bound).toBeLessThanOrEqual(gap(r, b) - gap(p, b) + 1e-12);
      if (bound > 0.01 - gap(r, p)) informative++;
    }
    expect(informative).toBeGreaterThan(1000);
  });
});

describe('every edge that the sweep drops falls to the plain theorem, with the same witnesses', () => {
  let shadowed = 0;

  it.each(Object.keys(GEOMETRIC_FAMILIES))('%s', (family) => {
    for (let seed = 0; seed < CASES / 10; seed++) {
      const { problem } = prepareProblem(
        asRoundTrip(GEOMETRIC_FAMILIES[family](150, seed)).instance,
      );
      const space = new Space(curvedOrFlatGeometry(problem.instance)!);
      const sweep = new Sweep(problem, space, seed % 2 === 1);

      // Listen in on the proofs that succeed.
      const prover = (sweep as any).prover as GeometricProver;
      let edgeProofs = new Map<number, number[]>();
      let shadowProofs: { nearest: number; witnesses: number[] }[] = [];
      const heard = (list: { nodes: Int32Array }) => [
        ...list.nodes.subarray(0, list.nodes.indexOf(prover.lastWitness) + 1),
      ];
      prover.refutesEdge = (p, q, list) =>
        GeometricProver.prototype.refutesEdge.call(prover, p, q, list) &&
        !!edgeProofs.set(q, heard(list));
      prover.refutesShadow = (p, nearest, list) =>
        GeometricProver.prototype.refutesShadow.call(prover, p, nearest, list) &&
        !!shadowProofs.push({ nearest, witnesses: heard(list) });

      for (let p = seed % 9; p < 150; p += 9) {
        [edgeProofs, shadowProofs] = [new Map(), []];
        const edges: number[] = [];
        sweep.collect(p, edges);
        const kept = keysOf(edges);
        for (let q = p + 1; q < 150; q++) {
          if (kept.has(keyOf(p, q))) continue;
          const proofs = edgeProofs.has(q)
            ? [edgeProofs.get(q)!]
            : shadowProofs
                .filter(({ nearest }) => nearest <= space.distance(p, q))
                .map(({ witnesses }) => witnesses);
          const proved = proofs.some(
            (witnesses) => !witnesses.includes(q) && theoremHolds(problem, p, q, witnesses),
          );
          expect(proved, `seed ${seed}, edge ${p}-${q}`).toBe(true);
          if (!edgeProofs.has(q)) shadowed++;
        }
      }
    }
  });

  it('and many of them fell wholesale', () => {
    expect(shadowed).toBeGreaterThan(50 * CASES);
  });
});
