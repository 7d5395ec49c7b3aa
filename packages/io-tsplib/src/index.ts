export { readCandidateFile, readEdgeFile, writeCandidateFile, writeEdgeFile } from './graph-files';
export type { ReadForInstanceOptions, ReadOptions } from './options';
export { readTsplib, type ReadTsplibOptions } from './read-tsplib';
export { scaleToIntegers, type ScaledInstance } from './scale';
export { solverFiles, type SolverFiles, type SolverFilesOptions } from './solver-files';
export { readTour, writeTour } from './tour-file';
export { writeTsplib } from './write-tsplib';
