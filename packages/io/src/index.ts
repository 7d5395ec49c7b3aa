export { describeInstance } from './describe';
export { openInstance, type OpenedInstance, type OpenInstanceOptions } from './open-instance';
export { openNetwork, type OpenNetworkOptions } from './network/open-network';
export {
  openInstanceOnNetwork,
  type InstanceOnNetwork,
  type OpenOnNetworkOptions,
} from './network/open-on-network';
export { openStops, type OpenedStops, type OpenStopsOptions } from './network/open-stops';
export { openEdges, openTour, type OpenResultOptions } from './open-results';
