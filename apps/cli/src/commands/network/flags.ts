import type { PointColumns } from '@tsp/io-formats';
import type { NetworkEffort } from '@tsp/network-reduction';
import type { OutputFlags, RunFlags } from '../../flags';
import type { TextFlags } from '../../instance/flags';
import type { ReadNetworkFlags } from '../../instance/network-flags';

export const NETWORK_FORMATS = ['csv', 'geojson', 'graphml'] as const;

export interface NetworkFlags extends OutputFlags, RunFlags, TextFlags, ReadNetworkFlags {
  readonly terminals?: string;
  readonly pairs?: string;
  readonly columns?: PointColumns;
  readonly twoWay?: boolean;
  readonly maxStretch?: number;
  readonly maxError?: number;
  readonly maxArcs?: number;
  readonly effort: NetworkEffort;
  readonly seed: number;
  readonly plotTradeoff?: string;
  readonly lp?: string;
}
