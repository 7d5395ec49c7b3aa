import { Tour, Graph, RunOptions, Instance } from "./core-geometry";
type WasmSource = string | URL | BufferSource | WebAssembly.Module;
interface TourHint {
    readonly start: Tour;
    readonly candidates: Graph;
    readonly best: Tour | undefined;
    readonly attempt: number;
}
interface SearchOptions extends RunOptions {
    readonly tour?: ArrayLike<number>;
    readonly edges?: Graph;
    readonly knownFixedEdges?: ArrayLike<number>;
    readonly improveTour?: (hint: TourHint) => Promise<Tour | undefined> | Tour | undefined;
    readonly workLimit?: number;
    readonly wasm?: WasmSource;
}
interface SearchGuarantee {
    readonly onGivenEdges: boolean;
    readonly underFixedEdges: boolean;
    readonly sentence: string;
}
interface SearchResult {
    readonly tour: Tour | undefined;
    readonly length: number;
    readonly lowerBound: number;
    readonly optimal: boolean;
    readonly subproblems: number;
    readonly guarantee: SearchGuarantee;
}
interface LpElimination extends SearchResult {
    readonly graph: Graph;
    readonly fixedEdges: Int32Array;
}
declare function branchAndCut(instance: Instance, options?: SearchOptions): Promise<SearchResult>;
declare function eliminateByReducedCost(instance: Instance, options?: SearchOptions): Promise<LpElimination>;
export { type LpElimination, type SearchGuarantee, type SearchOptions, type SearchResult, type TourHint, type WasmSource, branchAndCut, eliminateByReducedCost };
