type TspErrorCode = "invalid-input" | "unsupported" | "infeasible" | "unavailable";
interface SourceLocation {
    readonly file?: string;
    readonly line?: number;
}
declare class TspError extends Error {
    readonly name = "TspError";
    readonly code: TspErrorCode;
    readonly reason: string;
    readonly file: string | undefined;
    readonly line: number | undefined;
    constructor(code: TspErrorCode, reason: string, { file, line }?: SourceLocation);
    static [Symbol.hasInstance](value: unknown): boolean;
}
interface Kernel<Snapshot = never, Chunk = never, Result = unknown> {
    readonly name: string;
    prepare(snapshot: Snapshot): (chunk: Chunk) => Result;
}
interface RoundOptions<Result> {
    readonly signal?: AbortSignal;
    readonly onResult: (result: Result, chunkIndex: number) => void;
}
interface Executor {
    run<Snapshot, Chunk, Result>(kernel: Kernel<Snapshot, Chunk, Result>, snapshot: Snapshot, chunks: readonly Chunk[], options: RoundOptions<Result>): Promise<void>;
}
interface Progress {
    readonly stage: string;
    readonly done: number;
    readonly total: number;
    readonly edges?: number;
}
interface RunOptions {
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: Progress) => void;
    readonly executor?: Executor;
}
declare const inlineExecutor: Executor;
type Metric = "EUC_2D" | "EUC_3D" | "CEIL_2D" | "ATT" | "MAN_2D" | "MAN_3D" | "MAX_2D" | "MAX_3D" | "GEO" | "GEOM" | "EUCLIDEAN" | "GREAT_CIRCLE" | "EXPLICIT";
interface VehicleRouting {
    readonly capacity?: number;
    readonly demands?: Float64Array;
    readonly depots: Int32Array;
}
interface Instance {
    readonly name: string;
    readonly nodeCount: number;
    readonly metric: Metric;
    readonly dimensions: 0 | 2 | 3;
    readonly coordinates: Float64Array;
    readonly matrix: Float64Array;
    readonly symmetric: boolean;
    readonly integral: boolean;
    readonly fixedEdges: Int32Array;
    readonly ids?: readonly string[];
    readonly display?: Float64Array;
    readonly vehicleRouting?: VehicleRouting;
}
interface CommonInput {
    readonly name?: string;
    readonly ids?: readonly string[];
    readonly display?: ArrayLike<number>;
    readonly fixedEdges?: ArrayLike<number>;
    readonly vehicleRouting?: VehicleRouting;
}
type Rows = ArrayLike<number> | readonly (readonly number[])[];
interface PointsInput extends CommonInput {
    readonly coordinates: Rows;
    readonly metric?: Exclude<Metric, "EXPLICIT">;
    readonly dimensions?: 2 | 3;
}
interface MatrixInput extends CommonInput {
    readonly matrix: Rows;
}
declare function createInstance(input: PointsInput | MatrixInput): Instance;
declare function nodeId(owner: {
    readonly ids?: readonly string[];
}, node: number): string;
interface Geometry {
    readonly space: "euclidean" | "manhattan" | "maximum" | "sphere";
    readonly dimensions: 2 | 3;
    readonly points: Float64Array;
    readonly radius: number;
    readonly roundsDownBy: number;
    readonly roundsUpBy: number;
}
declare function geometryOf(instance: Instance): Geometry | undefined;
interface Graph {
    readonly nodeCount: number;
    readonly edgeCount: number;
    readonly directed: boolean;
    readonly offsets: Int32Array;
    readonly targets: Int32Array;
    readonly lengths: Float64Array;
    readonly ids?: readonly string[];
}
interface GraphInput {
    readonly nodeCount: number;
    readonly edges: ArrayLike<number>;
    readonly lengths: ArrayLike<number>;
    readonly directed?: boolean;
    readonly ids?: readonly string[];
}
declare function createGraph({ nodeCount, edges, lengths, directed, ids, }: GraphInput): Graph;
declare function subgraph(instance: Instance, edges: ArrayLike<number>): Graph;
declare function findArc({ offsets, targets }: Graph, from: number, to: number): number;
declare function edgeList({ nodeCount, edgeCount, directed, offsets, targets }: Graph): Int32Array;
type LengthFunction = (from: number, to: number) => number;
declare function lengthFunction(instance: Instance): LengthFunction;
interface Neighbours {
    readonly count: number;
    readonly nodes: Int32Array;
}
declare function nearestNeighbours(instance: Instance, count: number): Neighbours;
declare function seededRandom(seed: number): () => number;
interface ShortestPaths {
    readonly distances: Float64Array;
    readonly previous: Int32Array;
}
declare function shortestPaths(graph: Graph, source: number): ShortestPaths;
type Tour = Int32Array;
declare function tourLength(instance: Instance, tour: ArrayLike<number>): number;
declare function missingEdges(graph: Graph, tour: ArrayLike<number>): [
    number,
    number
][];
export { type Executor, type Geometry, type Graph, type GraphInput, type Instance, type Kernel, type LengthFunction, type MatrixInput, type Metric, type Neighbours, type PointsInput, type Progress, type RoundOptions, type RunOptions, type ShortestPaths, type SourceLocation, type Tour, TspError, type TspErrorCode, type VehicleRouting, createGraph, createInstance, edgeList, findArc, geometryOf, inlineExecutor, lengthFunction, missingEdges, nearestNeighbours, nodeId, seededRandom, shortestPaths, subgraph, tourLength };
