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
export { createGraph, edgeList, findArc, subgraph, type Graph, type GraphInput } from './graph';
export {
  createInstance,
  nodeId,
  type Instance,
  type MatrixInput,
  type Metric,
  type PointsInput,
  type VehicleRouting,
} from './instance';
export { lengthFunction, type LengthFunction } from './metrics';
export { nearestNeighbours, type Neighbours } from './neighbours';
export {
  courseFunction,
  type Course,
  type Network,
  type NetworkLinks,
  type NodePositions,
} from './network';
export { seededRandom } from './random';
export { shortestPaths, type ShortestPaths } from './shortest-paths';
export { missingEdges, tourLength, type Tour } from './tour';
