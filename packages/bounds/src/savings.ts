import {
  lengthFunction,
  tourLength,
  TspError,
  type Instance,
  type LengthFunction,
} from '@tsp/core-geometry';
import { checkNode } from '@tsp/internal';
import { checkFor } from './requirements';

/** 2 GiB of doubles. */
const LARGEST_MATRIX = 16_384;

/** Savings are taken over the legs to and from a depot, so all must exist, and a tour must return. */
export function checkSavings(instance: Instance, depot: number): void {
  checkFor('the savings method', instance, 'a round trip', 'every leg open');
  checkNode(depot, instance.nodeCount, 'depot');
}

/** The lengths between a depot and every node. */
export interface Spokes {
  readonly outward: Float64Array;
  readonly inward: Float64Array;
  /** R_d and K_d. */
  readonly rowSum: number;
  readonly columnSum: number;
  readonly magnitude: number;
}

export function spokesOf(instance: Instance, length: LengthFunction, depot: number): Spokes {
  const { nodeCount, symmetric } = instance;
  const outward = new Float64Array(nodeCount);
  const inward = symmetric ? outward : new Float64Array(nodeCount);
  let [rowSum, columnSum, magnitude] = [0, 0, 0];
  for (let node = 0; node < nodeCount; node++) {
    outward[node] = length(depot, node);
    if (!symmetric) inward[node] = length(node, depot);
    rowSum += outward[node];
    columnSum += inward[node];
    magnitude += Math.abs(outward[node]) + Math.abs(inward[node]);
  }
  return { outward, inward, rowSum, columnSum, magnitude };
}

/** What going straight from one node to another saves over going by the depot. */
export function savingFunction(length: LengthFunction, spokes: Spokes): LengthFunction {
  const { inward, outward } = spokes;
  return (from, to) => inward[from] + outward[to] - length(from, to);
}

/** The savings matrix S^d, row after row, with 0 on the diagonal. No bound needs it stored. */
export function savingsMatrix(instance: Instance, depot: number): Float64Array {
  checkSavings(instance, depot);
  const { nodeCount } = instance;
  if (nodeCount > LARGEST_MATRIX) {
    const reason = `a savings matrix can have ${LARGEST_MATRIX} nodes, not ${nodeCount}`;
    throw new TspError('unsupported', reason);
  }
  const length = lengthFunction(instance);
  const saving = savingFunction(length, spokesOf(instance, length, depot));
  const matrix = new Float64Array(nodeCount * nodeCount);
  for (let from = 0; from < nodeCount; from++) {
    for (let to = 0; to < nodeCount; to++) {
      if (from !== to) matrix[from * nodeCount + to] = saving(from, to);
    }
  }
  return matrix;
}

/** For every tour and depot, `length + savings = rowSum + columnSum`. */
export interface SavingsIdentity {
  /** H(C). */
  readonly length: number;
  /** H(S^d). */
  readonly savings: number;
  /** R_d: the lengths from the depot, added up. */
  readonly rowSum: number;
  /** K_d: the lengths to the depot, added up. */
  readonly columnSum: number;
}

/** Measures a tour in lengths and in savings: the four terms of the paper's lemma 2.1. */
export function savingsIdentity(
  instance: Instance,
  tour: ArrayLike<number>,
  depot: number,
): SavingsIdentity {
  checkSavings(instance, depot);
  const total = tourLength(instance, tour);
  const length = lengthFunction(instance);
  const spokes = spokesOf(instance, length, depot);
  const saving = savingFunction(length, spokes);
  let savings = 0;
  for (let stop = 0; stop < tour.length; stop++) {
    savings += saving(tour[stop], tour[(stop + 1) % tour.length]);
  }
  return { length: total, savings, rowSum: spokes.rowSum, columnSum: spokes.columnSum };
}
