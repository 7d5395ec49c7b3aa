export { greedyTour, savingsTour } from './construction';
export { kernels } from './evolution/kernels';
export { findTour, type FoundTour } from './find-tour';
export { mergeTours } from './merge-tours';
export type { FindTourOptions } from './options';
