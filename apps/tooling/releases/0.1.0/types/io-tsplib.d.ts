import { Instance, Graph, PointsInput, Tour } from "./core-geometry";
interface ReadOptions {
    readonly file?: string;
    readonly onWarning?: (message: string) => void;
}
interface ReadForInstanceOptions extends ReadOptions {
    readonly instance?: Instance;
}
declare function readEdgeFile(text: string, options?: ReadForInstanceOptions): Graph;
declare function readCandidateFile(text: string, options?: ReadForInstanceOptions): Graph;
declare function writeEdgeFile(graph: Graph): string;
declare function writeCandidateFile(graph: Graph): string;
interface ReadTsplibOptions extends ReadOptions {
    readonly metric?: PointsInput["metric"];
}
declare function readTsplib(text: string, options?: ReadTsplibOptions): Instance;
interface ScaledInstance {
    readonly instance: Instance;
    readonly scale: number;
}
declare function scaleToIntegers(instance: Instance, scale?: number): ScaledInstance;
declare function readTour(text: string, options?: ReadForInstanceOptions): Tour;
declare function writeTour(tour: ArrayLike<number>, { instance }?: {
    instance?: Instance;
}): string;
declare function writeTsplib(instance: Instance, { comment }?: {
    comment?: string;
}): string;
export { type ReadForInstanceOptions, type ReadOptions, type ReadTsplibOptions, type ScaledInstance, readCandidateFile, readEdgeFile, readTour, readTsplib, scaleToIntegers, writeCandidateFile, writeEdgeFile, writeTour, writeTsplib };
