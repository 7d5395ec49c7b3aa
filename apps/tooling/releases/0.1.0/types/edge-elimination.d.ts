import { Graph, RunOptions, Instance, Kernel } from "./core-geometry";
type Effort = "fast" | "normal" | "deep";
interface Stage {
    readonly name: string;
    readonly edges: number;
    readonly seconds: number;
}
interface EliminationGuarantee {
    readonly keeps: "all-optimal-tours";
    readonly underFixedEdges: boolean;
    readonly assumesStartEdges: boolean;
    readonly sentence: string;
}
interface EliminationState {
    readonly edges: Int32Array | null;
    readonly fixedEdges: Int32Array;
    readonly stages: readonly Stage[];
    readonly assumesStartEdges: boolean;
    readonly cursor: unknown;
}
interface EliminationOptions extends RunOptions {
    readonly effort?: Effort;
    readonly startEdges?: Graph;
    readonly knownFixedEdges?: ArrayLike<number>;
    readonly resume?: EliminationState;
    readonly onState?: (capture: () => EliminationState, after: "chunk" | "round") => void;
}
interface Elimination {
    readonly graph: Graph;
    readonly fixedEdges: Int32Array;
    readonly stages: readonly Stage[];
    readonly guarantee: EliminationGuarantee;
    readonly finished: boolean;
}
declare function eliminateEdges(instance: Instance, options?: EliminationOptions): Promise<Elimination>;
declare const kernels: readonly Kernel[];
export { type Effort, type Elimination, type EliminationGuarantee, type EliminationOptions, type EliminationState, type Stage, eliminateEdges, kernels };
