import type { Kernel } from '@tsp/core-geometry';
import { ascentKernel } from './held-karp/kernel';

export { assignmentBound } from './assignment';
export { deletedNodeBound, type DeletedNodeBound } from './deleted-node';
export { heldKarpBound, type HeldKarpBound, type HeldKarpOptions } from './held-karp/held-karp';
export type { LowerBound } from './lower-bound';
export { rowSumBound, savingsIntervals, type RowSumBound, type SavingsIntervals } from './row-sum';
export { savingsIdentity, savingsMatrix, type SavingsIdentity } from './savings';
export { savingsBound, type SavingsBound, type SavingsBoundOptions } from './savings-bound';
export {
  oneTreeBound,
  spanningTreeBound,
  treeBound,
  type SpanningTreeBound,
  type TreeBoundOptions,
} from './trees';

/** The work of this package that an executor can run elsewhere. */
export const kernels: readonly Kernel[] = [ascentKernel];
