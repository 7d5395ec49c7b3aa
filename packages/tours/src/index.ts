export { greedyTour, savingsTour } from './construction';
export { kernels } from './evolution/kernels';
export { findTour, type FindTourOptions, type FoundTour } from './find-tour';
