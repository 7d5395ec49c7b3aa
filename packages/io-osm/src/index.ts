export { readOsm, type ReadOsmOptions } from './read-osm';
export type { ProfileName } from './profiles';
