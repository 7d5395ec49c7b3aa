import type { Kernel } from '@tsp/core-geometry';
import { rowsKernel } from './matrix';

export { tourLegs } from './legs';
export { stopMatrix, type StopMatrix, type StopMatrixOptions } from './matrix';
export { snapStops } from './snap';
export type { Leg, SnapOptions, SnappedStops, Stop } from './types';

/** The parallel work of this package, for executors that run it elsewhere. */
export const kernels: readonly Kernel[] = [rowsKernel];
