export type { ByteSource } from './bytes';
export {
  createInstance,
  type MatrixInput,
  type PointsInput,
  type RecordsInput,
} from './create-instance';
export { TspError, type SourceLocation, type TspErrorCode } from './error';
export {
  inlineExecutor,
  type Executor,
  type Kernel,
  type Progress,
  type RoundOptions,
  type RunOptions,
} from './executor';
export { geometryOf, type Geometry } from './geometry';
export {
  createGraph,
  edgeList,
  edgeRecords,
  findArc,
  subgraph,
  type EdgeRecord,
  type Graph,
  type GraphInput,
} from './graph';
export { nodeId, type Instance, type Metric, type Route, type VehicleRouting } from './instance';
export { lengthFunction, type LengthFunction } from './metrics';
export { nearestNeighbours, type Neighbours } from './neighbours';
export {
  courseFunction,
  linkLines,
  type Course,
  type Network,
  type NetworkLinks,
  type NodePositions,
} from './network';
export { seededRandom } from './random';
export type { PointRecord } from './records';
export { withRoute, type RouteOptions } from './route';
export { shortestPaths, type ShortestPaths } from './shortest-paths';
export { missingEdges, stopIds, tourLength, type Tour } from './tour';
