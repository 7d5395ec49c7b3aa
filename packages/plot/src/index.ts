export { plotCurves } from './curves';
export { plotGraph } from './graph';
export type {
  Cone,
  CurvePlotOptions,
  GraphPlotOptions,
  Layer,
  Nodes,
  PictureOptions,
  Polyline,
  Positions,
  Series,
  Tone,
} from './types';
