import { Instance, Graph, RunOptions, Kernel } from "./core-geometry";
interface Worst {
    readonly worstStretch: number;
    readonly worstDetour: number;
}
interface Detours extends Worst {
    readonly sources: number;
}
declare function measureDetours(instance: Instance, graph: Graph, options?: RunOptions & {
    readonly sources?: number;
}): Promise<Detours>;
type Deviation = {
    readonly share: number;
} | {
    readonly length: number;
};
interface RayOptions extends RunOptions {
    readonly deviation: Deviation;
    readonly rule?: "stretch" | "paper";
    readonly greedy?: boolean;
    readonly tour?: ArrayLike<number>;
    readonly routeLength?: number;
    readonly conesOf?: number;
}
interface Cone {
    readonly node: number;
    readonly toward: number;
    readonly halfAngle: number;
}
interface CommonGuarantee {
    readonly holdsTour: boolean;
    readonly extraLength?: number;
    readonly routeLength?: number;
    readonly sentence: string;
}
interface StretchGuarantee extends CommonGuarantee {
    readonly kind: "stretch";
    readonly stretch: number;
}
interface PaperGuarantee extends CommonGuarantee, Detours {
    readonly kind: "measured";
    readonly extraLength: number;
    readonly allowedDetour: number;
}
interface RayResult {
    readonly graph: Graph;
    readonly guarantee: StretchGuarantee | PaperGuarantee;
    readonly cones: readonly Cone[];
}
declare function eliminateRays(instance: Instance, options: RayOptions): Promise<RayResult>;
interface ExpandedRoute {
    readonly nodes: Int32Array;
    readonly length: number;
}
declare function expandRoute(graph: Graph, stops: ArrayLike<number>, { closed }?: {
    readonly closed?: boolean;
}): ExpandedRoute;
declare const kernels: readonly Kernel[];
export { type Cone, type Detours, type Deviation, type ExpandedRoute, type PaperGuarantee, type RayOptions, type RayResult, type StretchGuarantee, eliminateRays, expandRoute, kernels, measureDetours };
