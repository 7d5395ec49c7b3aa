import { RunOptions, Instance, Kernel, Tour, Graph } from "./core-geometry";
import { EliminationOptions, Effort, Elimination } from "./edge-elimination";
import { WasmSource } from "./exact";
type BoundMethod = "spanning-tree" | "one-tree" | "clarke-wright" | "held-karp" | "lin-kernighan" | "deleted-node" | "row-sum" | "assignment" | "savings";
interface BoundOptions extends RunOptions {
    readonly methods?: readonly BoundMethod[] | "all";
    readonly depot?: number;
    readonly plannedSeconds?: number;
}
interface MethodResult {
    readonly method: BoundMethod;
    readonly kind: "lower" | "upper";
    readonly value: number;
    readonly node?: number;
    readonly seconds: number;
    readonly stopped?: true;
}
interface Bounds {
    readonly lowerBound: number;
    readonly upperBound: number;
    readonly methods: readonly MethodResult[];
    readonly skipped: readonly {
        readonly method: BoundMethod;
        readonly reason: string;
    }[];
    readonly guarantee: {
        readonly kind: "interval";
        readonly sentence: string;
    };
}
declare function bound(instance: Instance, options?: BoundOptions): Promise<Bounds>;
declare const kernels: readonly Kernel[];
interface ReduceOptions extends Omit<EliminationOptions, "effort"> {
    readonly effort?: Effort | "max";
    readonly wasm?: WasmSource;
}
declare function reduce(instance: Instance, options?: ReduceOptions): Promise<Elimination>;
interface Solution {
    readonly tour: Tour;
    readonly length: number;
    readonly lowerBound: number;
    readonly gap: number;
    readonly optimal: boolean;
    readonly guarantee: {
        readonly kind: "optimal" | "within-gap";
        readonly method: string;
        readonly sentence: string;
    };
}
interface SolveOptions extends RunOptions {
    readonly seed?: number;
    readonly edges?: Graph;
    readonly timeLimit?: number;
}
declare function solve(instance: Instance, options?: SolveOptions): Promise<Solution>;
interface SolveExactOptions extends RunOptions {
    readonly seed?: number;
    readonly edges?: Graph;
    readonly effort?: Effort | "none";
    readonly wasm?: WasmSource;
}
interface ExactSolution extends Solution {
    readonly guarantee: Solution["guarantee"] & {
        readonly onGivenEdges: boolean;
    };
}
declare function solveExact(instance: Instance, options?: SolveExactOptions): Promise<ExactSolution>;
export { type BoundMethod, type BoundOptions, type Bounds, type ExactSolution, type MethodResult, type ReduceOptions, type Solution, type SolveExactOptions, type SolveOptions, bound, kernels, reduce, solve, solveExact };
