import { PointsInput, Instance, Graph, Tour } from "./core-geometry";
interface SourceOptions {
    readonly file?: string;
    readonly onWarning?: (message: string) => void;
}
interface DecodeOptions extends SourceOptions {
    readonly encoding?: string;
    readonly mostBytes?: number;
}
declare function decodeText(input: Uint8Array | ArrayBuffer, options?: DecodeOptions): Promise<string>;
type DecimalMark = "." | ",";
interface Row {
    readonly line: number;
    readonly width: number;
    text(column: number): string;
    cells(): string[];
    isNumber(column: number): boolean;
    number(column: number, what: string): number;
    fail(reason: string): never;
}
interface DialectOptions extends SourceOptions {
    readonly delimiter?: string;
    readonly decimal?: DecimalMark;
}
interface TableOptions extends DialectOptions {
    readonly isHeader?: (names: string[]) => boolean;
}
interface Table {
    readonly header: Row | undefined;
    readonly names: readonly string[];
    readonly rows: Iterable<Row>;
    readonly sample: readonly Row[];
    column(names: readonly string[]): number;
}
declare function readTable(source: string, options?: TableOptions): Table;
declare function writeTable(header: readonly string[], rows: Iterable<readonly (string | number)[]>): string;
type Role = "id" | "x" | "y" | "z" | "lat" | "lon";
type PointColumns = Readonly<Partial<Record<Role, string | number>>>;
type MatrixLabels = "both" | "top" | "left" | "none";
interface ReadInstanceOptions extends DialectOptions {
    readonly name?: string;
    readonly metric?: PointsInput["metric"];
    readonly input?: "points" | "matrix";
    readonly columns?: PointColumns;
    readonly labels?: MatrixLabels;
    readonly matrix?: string;
}
declare function readInstance(text: string, options?: ReadInstanceOptions): Instance;
interface Asymmetry {
    readonly from: number;
    readonly to: number;
    readonly there: number;
    readonly back: number;
}
declare function worstAsymmetry({ symmetric, matrix, nodeCount }: Instance): Asymmetry | undefined;
declare function symmetrize(instance: Instance, rule?: "mean" | "min" | "max"): Instance;
interface ReadResultOptions extends DialectOptions {
    readonly instance: Instance;
}
declare function readEdges(text: string, options: ReadResultOptions): Graph;
declare function readStops(text: string, options: ReadResultOptions): Tour;
interface WriteEdgesOptions {
    readonly fixedEdges?: ArrayLike<number>;
}
declare function writeEdgesCsv(graph: Graph, options?: WriteEdgesOptions): string;
declare function writeEdgesGeoJson(graph: Graph, { instance, ...options }: WriteEdgesOptions & {
    readonly instance: Instance;
}): string;
interface Options {
    readonly instance: Instance;
}
declare function writeTourCsv(tour: ArrayLike<number>, { instance }: Options): string;
declare function writeTourGeoJson(tour: ArrayLike<number>, { instance }: Options): string;
interface NodePositions {
    readonly coordinates: Float64Array;
    readonly geographic: boolean;
}
interface Network {
    readonly graph: Graph;
    readonly zones?: readonly number[];
    readonly terminals?: readonly number[];
    readonly positions?: NodePositions;
}
type NetworkColumn = string | number;
interface ReadNetworkOptions extends DialectOptions {
    readonly undirected?: boolean;
    readonly length?: NetworkColumn;
    readonly ends?: readonly [
        NetworkColumn,
        NetworkColumn
    ];
}
interface ReadOnNetworkOptions extends DialectOptions {
    readonly graph: Graph;
}
interface NetworkPair {
    readonly from: number;
    readonly to: number;
    readonly weight?: number;
    readonly maxStretch?: number;
}
interface Subnetwork {
    readonly nodes: readonly number[];
    readonly arcs: readonly {
        readonly from: number;
        readonly to: number;
        readonly length: number;
        readonly via: readonly number[];
    }[];
}
declare function readNetwork(text: string, options?: ReadNetworkOptions): Network;
declare function readNodePositions(text: string, options: ReadOnNetworkOptions & {
    readonly columns?: PointColumns;
}): NodePositions;
declare function readTerminals(text: string, options: ReadOnNetworkOptions): number[];
declare function readPairs(text: string, options: ReadOnNetworkOptions): NetworkPair[];
declare function writeNetworkCsv(reduced: Subnetwork, network: Network): string;
declare function writeNetworkGeoJson(reduced: Subnetwork, network: Network): string;
declare function writeNetworkGraphMl(reduced: Subnetwork, network: Network): string;
export { type Asymmetry, type DecodeOptions, type DialectOptions, type Network, type NetworkColumn, type NetworkPair, type NodePositions, type PointColumns, type ReadInstanceOptions, type ReadNetworkOptions, type ReadOnNetworkOptions, type ReadResultOptions, type Row, type SourceOptions, type Subnetwork, type Table, type TableOptions, type WriteEdgesOptions, decodeText, readEdges, readInstance, readNetwork, readNodePositions, readPairs, readStops, readTable, readTerminals, symmetrize, worstAsymmetry, writeEdgesCsv, writeEdgesGeoJson, writeNetworkCsv, writeNetworkGeoJson, writeNetworkGraphMl, writeTable, writeTourCsv, writeTourGeoJson };
