export { readNetwork, readNodePositions } from './read-network';
export { readPairs, readTerminals } from './read-terminals';
export type {
  Network,
  NetworkColumn,
  NetworkPair,
  NetworkSource,
  NodePositions,
  ReadNetworkOptions,
  ReadOnNetworkOptions,
  SourcedNetwork,
  Subnetwork,
} from './types';
export { writeNetworkCsv, writeNetworkGeoJson, writeNetworkGraphMl } from './write';
