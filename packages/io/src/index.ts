export { describeInstance } from './describe';
export { isTsplib } from './is-tsplib';
export { openInstance, type OpenedInstance, type OpenInstanceOptions } from './open-instance';
