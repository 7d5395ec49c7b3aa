import {
  lengthFunction,
  missingEdges,
  tourLength,
  type Graph,
  type Instance,
} from '@tsp/core-geometry';
import { checkGraph, checkInstance, checkObject, checkTour, wrongEnd } from '@tsp/internal';
import { whyNoTour } from './no-tour';

type Pair = [from: number, to: number];

export interface CheckOptions {
  /** A tour, or a path if the instance's route is open. */
  readonly tour?: ArrayLike<number>;
  /** Edges that should hold the tour or, without one, some tour. */
  readonly edges?: Graph;
}

export interface Checked {
  readonly ok: boolean;
  /** Of the tour, if one was given. `Infinity` if it uses a closed leg. */
  readonly length?: number;
  /** Legs of the tour that `edges` lacks. */
  readonly missing: readonly Pair[];
  /** Legs of the tour that are closed. */
  readonly closed: readonly Pair[];
  /** Fixed edges of the instance that the tour leaves out. */
  readonly unusedFixed: readonly Pair[];
  /** Says that a path has the wrong ends, or why `edges` plainly holds no tour. */
  readonly fault?: string;
}

/** Measures a tour, and checks it against the instance and some edges. Throws if it is no tour at all. */
export function check(instance: Instance, options: CheckOptions): Checked {
  checkInstance(instance);
  checkObject(options, 'options', 'an object with tour or edges');
  const { tour, edges } = options;
  if (edges !== undefined) checkGraph(edges, 'edges', instance);
  const { route, symmetric, fixedEdges } = instance;
  const open = route?.open ?? false;
  if (tour === undefined) {
    const fault = edges && whyNoTour(edges, open);
    return { ok: !fault, missing: [], closed: [], unusedFixed: [], ...(fault && { fault }) };
  }
  checkTour(instance, tour);

  const next = new Int32Array(tour.length).fill(-1);
  const closed: Pair[] = [];
  const length = lengthFunction(instance);
  for (let stop = 0; stop < tour.length - Number(open); stop++) {
    const [from, to] = [tour[stop], tour[(stop + 1) % tour.length]];
    next[from] = to;
    if (length(from, to) === Infinity) closed.push([from, to]);
  }
  const unusedFixed = Array.from({ length: fixedEdges.length / 2 }, (_, edge): Pair => [
    fixedEdges[2 * edge],
    fixedEdges[2 * edge + 1],
  ]).filter(([from, to]) => next[from] !== to && !(symmetric && next[to] === from));
  const missing = edges ? missingEdges(edges, tour, route) : [];
  const fault = wrongEnd(instance, tour);
  return {
    ok: !fault && [missing, closed, unusedFixed].every((pairs) => pairs.length === 0),
    length: tourLength({ ...instance, route: { open } }, tour),
    missing,
    closed,
    unusedFixed,
    ...(fault && { fault }),
  };
}
