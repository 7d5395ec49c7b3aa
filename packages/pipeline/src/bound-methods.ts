import {
  assignmentBound,
  deletedNodeBound,
  heldKarpBound,
  rowSumBound,
  savingsBound,
  treeBound,
  type LowerBound,
} from '@tsp/bounds';
import { tourLength, type Instance, type RunOptions } from '@tsp/core-geometry';
import { findTour, savingsTour } from '@tsp/tours';

export type BoundMethod =
  | 'spanning-tree'
  | 'one-tree'
  | 'clarke-wright'
  | 'held-karp'
  | 'lin-kernighan'
  | 'deleted-node'
  | 'row-sum'
  | 'assignment'
  | 'savings';

export interface MethodOptions extends RunOptions {
  readonly depot?: number;
  /** The seconds that a method which plans its time should take. */
  readonly plannedSeconds: number;
}

/** A bound and the node that gives it, or why there is none. */
export type Outcome =
  { readonly value: number; readonly node?: number; readonly finished: boolean } | string;

export const STOPPED = 'the run was stopped';

/** What a method may need of an instance, and what is the case where that is lacking. */
interface Need {
  readonly what: string;
  readonly otherwise: string;
  isMet(instance: Instance): boolean;
}

const SYMMETRY: Need = {
  what: 'symmetric lengths',
  otherwise: 'the lengths are asymmetric',
  isMet: ({ symmetric }) => symmetric,
};
const ROUND_TRIP: Need = {
  what: 'a round trip',
  otherwise: 'the route is a path',
  isMet: ({ route }) => !route?.open,
};
const OPEN_LEGS: Need = {
  what: 'every leg open',
  otherwise: 'some legs are closed',
  isMet: ({ closedLegs }) => !closedLegs,
};

interface Method {
  readonly kind: 'lower' | 'upper';
  readonly needs: readonly Need[];
  /** Up to this many nodes, it takes seconds rather than minutes. */
  quickUpTo(instance: Instance, options: MethodOptions): number;
  run(instance: Instance, options: MethodOptions): Outcome | Promise<Outcome>;
}

/** Methods that look at every pair manage fewer nodes where lengths need trigonometry. */
const byMetric =
  (nodes: number) =>
  ({ metric }: Instance): number =>
    metric === 'GEO' || metric === 'GEOM' || metric === 'GREAT_CIRCLE' ? 0.4 * nodes : nodes;

const MOST_KICKS = 10_000;

const lower = ({ lowerBound, finished }: LowerBound, node?: number): Outcome => ({
  value: lowerBound,
  ...(node !== undefined && { node }),
  finished,
});

/** In the order in which they run: what is quick or strong comes first. */
export const METHODS: Readonly<Record<BoundMethod, Method>> = {
  'spanning-tree': {
    kind: 'lower',
    needs: [SYMMETRY],
    quickUpTo: () => Infinity,
    run: async (instance, options) =>
      lower(await treeBound(instance, { ...options, tree: 'spanning-tree' })),
  },
  'one-tree': {
    kind: 'lower',
    needs: [SYMMETRY],
    quickUpTo: () => 200_000,
    run: async (instance, options) => lower(await treeBound(instance, options)),
  },
  'clarke-wright': {
    kind: 'upper',
    needs: [ROUND_TRIP, OPEN_LEGS],
    quickUpTo: () => 50_000,
    run: (instance, { depot = 0 }) => ({
      value: tourLength(instance, savingsTour(instance, depot)),
      node: depot,
      finished: true,
    }),
  },
  'held-karp': {
    kind: 'lower',
    needs: [],
    quickUpTo: () => 200_000,
    run: async (instance, options) =>
      lower(await heldKarpBound(instance, { ...options, timeLimit: options.plannedSeconds })),
  },
  'lin-kernighan': {
    kind: 'upper',
    needs: [],
    quickUpTo: () => Infinity,
    async run(instance, options) {
      const kicks = Math.min(MOST_KICKS, 200 + instance.nodeCount);
      const { length } = await findTour(instance, { ...options, kicks });
      return { value: length, finished: !options.signal?.aborted };
    },
  },
  'deleted-node': {
    kind: 'lower',
    needs: [SYMMETRY, ROUND_TRIP],
    quickUpTo: byMetric(10_000),
    async run(instance, options) {
      const result = await deletedNodeBound(instance, options);
      return lower(result, result.node);
    },
  },
  'row-sum': {
    kind: 'upper',
    needs: [ROUND_TRIP, OPEN_LEGS],
    quickUpTo: byMetric(10_000),
    async run(instance, options) {
      const { upperBound, depot, finished } = await rowSumBound(instance, options);
      if (upperBound < Infinity) return { value: upperBound, node: depot, finished };
      return finished ? 'the lengths break the triangle inequality' : STOPPED;
    },
  },
  assignment: {
    kind: 'lower',
    needs: [],
    quickUpTo: byMetric(3000),
    run: async (instance, options) => lower(await assignmentBound(instance, options)),
  },
  savings: {
    kind: 'lower',
    needs: [ROUND_TRIP, OPEN_LEGS],
    quickUpTo(instance, { depot }) {
      if (depot !== undefined) return byMetric(10_000)(instance);
      return instance.symmetric ? byMetric(1200)(instance) : 300;
    },
    async run(instance, options) {
      const result = await savingsBound(instance, options);
      return lower(result, result.depot);
    },
  },
};
