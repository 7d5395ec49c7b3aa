export { decodeText, type DecodeOptions } from './decode';
export type { SourceOptions } from './source';
export type { Row } from './table/row';
export { readTable, type DialectOptions, type Table, type TableOptions } from './table/table';
export { writeTable } from './table/write';
export type { PointColumns, ReadInstanceOptions } from './instance/options';
export type { InstanceSource, OtherColumns } from './instance/format';
export {
  readInstance,
  readInstanceWithSource,
  type InstanceWithSource,
} from './instance/read-instance';
export { symmetrize, worstAsymmetry, type Asymmetry } from './instance/symmetry';
export { readItems, type Items, type ReadItemsOptions } from './items/read-items';
export type { ReadResultOptions } from './results/node-finder';
export { readEdges } from './results/read-edges';
export { readStops } from './results/read-tour';
export { writeEdgesCsv, writeEdgesGeoJson, type WriteEdgesOptions } from './results/write-edges';
export { writeTourGpx } from './results/write-gpx';
export { writeMatrixCsv, writeMatrixJson } from './results/write-matrix';
export { writeTourCsv, writeTourGeoJson } from './results/write-tour';
export * from './network';
