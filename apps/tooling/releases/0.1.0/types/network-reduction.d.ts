import { RunOptions, Graph, Kernel } from "./core-geometry";
interface TerminalPair {
    readonly from: number;
    readonly to: number;
    readonly weight?: number;
    readonly maxStretch?: number;
}
interface NetworkRequest {
    readonly terminals?: ArrayLike<number>;
    readonly pairs?: readonly TerminalPair[];
    readonly zones?: ArrayLike<number>;
    readonly oneWay?: boolean;
    readonly maxStretch?: number;
    readonly maxArcs?: number;
    readonly maxError?: number;
}
type NetworkEffort = "paper" | "fast" | "normal" | "deep";
interface NetworkOptions extends NetworkRequest, RunOptions {
    readonly effort?: NetworkEffort;
    readonly seed?: number;
}
interface ReducedArc {
    readonly from: number;
    readonly to: number;
    readonly length: number;
    readonly via: readonly number[];
}
interface TradeoffPoint {
    readonly arcs: number;
    readonly error: number;
}
interface NetworkBound {
    readonly on: "arcs" | "error";
    readonly value: number;
    readonly candidates: "all" | "found";
    readonly candidateArcs: number;
    readonly sentence: string;
}
interface NetworkGuarantee {
    readonly kind: "stretch" | "error" | "arcs";
    readonly limit: number;
    readonly pairs: number;
    readonly sentence: string;
}
interface NetworkStage {
    readonly name: string;
    readonly arcs: number;
}
interface ReducedNetwork {
    readonly nodes: readonly number[];
    readonly arcs: readonly ReducedArc[];
    readonly error: number;
    readonly worstStretch: number;
    readonly tradeoff: readonly TradeoffPoint[];
    readonly lowerBound?: NetworkBound;
    readonly stages: readonly NetworkStage[];
    readonly stopped: boolean;
    readonly guarantee: NetworkGuarantee;
}
declare function integerProgram(graph: Graph, options: NetworkRequest): Promise<string>;
declare function reduceNetwork(graph: Graph, options: NetworkOptions): Promise<ReducedNetwork>;
declare function expandRoute(network: Pick<ReducedNetwork, "arcs">, route: ArrayLike<number>): number[];
declare const kernels: readonly Kernel[];
export { type NetworkBound, type NetworkEffort, type NetworkGuarantee, type NetworkOptions, type NetworkRequest, type NetworkStage, type ReducedArc, type ReducedNetwork, type TerminalPair, type TradeoffPoint, expandRoute, integerProgram, kernels, reduceNetwork };
