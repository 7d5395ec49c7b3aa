// Core imports nothing of ours, so what it needs too lives there, unexported, and is inlined from there.
export {
  checkGraph,
  checkInstance,
  checkList,
  checkNode,
  checkNodeOwner,
  checkNodePairs,
  checkObject,
  invalid,
  wrongArgument,
} from '../../core-geometry/src/checks';
export { isPauseDue, pause, pauseIfDue } from '../../core-geometry/src/pause';
export { EARTH_RADIUS } from '../../core-geometry/src/sphere';
export { checkTour } from '../../core-geometry/src/tour';

export { refuseIfCutOff } from './cut-off';
export { checkOptions, isTimeUp, withDeadline, type Running } from './deadline';
export { Pace } from './pace';
export { doubleNodes } from './transform/doubling';
export { asRoundTrip } from './transform/round-trip';
export { asSymmetricTour } from './transform/symmetric-tour';
export type { Transformation } from './transform/transformation';
