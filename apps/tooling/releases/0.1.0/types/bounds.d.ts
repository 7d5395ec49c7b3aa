import { Instance, RunOptions } from "./core-geometry";
interface LowerBound {
    readonly lowerBound: number;
    readonly guarantee: {
        readonly kind: "lower-bound";
        readonly sentence: string;
    };
}
declare function assignmentBound(instance: Instance, options?: RunOptions): Promise<LowerBound>;
interface DeletedNodeBound extends LowerBound {
    readonly node: number;
    readonly bounds: Float64Array;
}
declare function deletedNodeBound(instance: Instance, options?: RunOptions): Promise<DeletedNodeBound>;
interface HeldKarpOptions extends RunOptions {
    readonly iterations?: number;
    readonly timeLimit?: number;
    readonly target?: number;
}
interface HeldKarpBound extends LowerBound {
    readonly penalties: Float64Array;
    readonly iterations: number;
}
declare function heldKarpBound(instance: Instance, options?: HeldKarpOptions): Promise<HeldKarpBound>;
interface RowSumBound {
    readonly upperBound: number;
    readonly depot: number;
    readonly allowance: number;
    readonly guarantee: {
        readonly kind: "upper-bound" | "none";
        readonly sentence: string;
    };
}
declare function rowSumBound(instance: Instance, options?: RunOptions): Promise<RowSumBound>;
interface SavingsIntervals {
    readonly length: readonly [
        low: number,
        high: number
    ];
    readonly savings: readonly [
        low: number,
        high: number
    ];
    readonly guarantee: {
        readonly kind: "interval";
        readonly sentence: string;
    };
}
declare function savingsIntervals(instance: Instance, depot: number, options?: RunOptions): Promise<SavingsIntervals>;
declare function savingsMatrix(instance: Instance, depot: number): Float64Array;
interface SavingsIdentity {
    readonly length: number;
    readonly savings: number;
    readonly rowSum: number;
    readonly columnSum: number;
}
declare function savingsIdentity(instance: Instance, tour: ArrayLike<number>, depot: number): SavingsIdentity;
interface SavingsBoundOptions extends RunOptions {
    readonly depot?: number;
}
interface SavingsBound extends LowerBound {
    readonly depot: number;
    readonly rowSum: number;
    readonly columnSum: number;
    readonly treeSavings: number;
}
declare function savingsBound(instance: Instance, options?: SavingsBoundOptions): Promise<SavingsBound>;
interface SpanningTreeBound extends LowerBound {
    readonly edges: Int32Array;
}
declare function spanningTreeBound(instance: Instance): SpanningTreeBound;
declare function oneTreeBound(instance: Instance): LowerBound;
export { type DeletedNodeBound, type HeldKarpBound, type HeldKarpOptions, type LowerBound, type RowSumBound, type SavingsBound, type SavingsBoundOptions, type SavingsIdentity, type SavingsIntervals, type SpanningTreeBound, assignmentBound, deletedNodeBound, heldKarpBound, oneTreeBound, rowSumBound, savingsBound, savingsIdentity, savingsIntervals, savingsMatrix, spanningTreeBound };
