import { TspError, type ByteSource, type Network, type RunOptions } from '@tsp/core-geometry';
import {
  ByteReader,
  checkByteSource,
  checkList,
  isRereadable,
  osmKind,
  Pace,
  withDeadline,
  wrongArgument,
} from '@tsp/internal';
import { buildNetwork } from './build-network';
import { Collector } from './collector';
import { visitPbf } from './pbf-file';
import { PROFILES, type ProfileName } from './profiles';
import { Rules } from './rules';
import { visitXml } from './xml';

export interface ReadOsmOptions extends RunOptions {
  /** Whose ways to keep. Default: `car`. */
  readonly profile?: ProfileName;
  /** Lengths in metres, the default, or in seconds. */
  readonly length?: 'distance' | 'time';
  /** Ids of nodes that must be nodes of the graph, even where they are only a bend of one way. */
  readonly keepNodes?: readonly string[];
  /** The name that errors give the data. */
  readonly file?: string;
}

/** XML is slow to read twice, so this many nodes, 32 MB, are held to spare that. */
const MOST_HELD_FROM_XML = 1 << 21;

/** Reads the roads of an OpenStreetMap extract: XML or PBF, gzipped or not. */
export async function readOsm(source: ByteSource, options: ReadOsmOptions = {}): Promise<Network> {
  checkByteSource(source, 'source');
  return withDeadline(options, async (running) => {
    const { profile = 'car', length = 'distance', keepNodes = [], file } = running;
    if (!Object.hasOwn(PROFILES, profile)) wrongArgument('profile', 'car, bike or foot', profile);
    if (length !== 'distance' && length !== 'time') {
      wrongArgument('length', 'distance or time on OpenStreetMap', length);
    }
    checkList(keepNodes, 'keepNodes');

    const roads = await collect(source, new Rules(PROFILES[profile]), running);
    const network = buildNetwork(roads, { inSeconds: length === 'time', keepNodes });
    if (network.graph.nodeCount > 0) return network;
    const reason =
      roads.wayIds.length > 0
        ? 'this map has ways, but not the nodes that say where they lie'
        : `this map has no way that is open to the profile ${profile}`;
    throw new TspError('invalid-input', reason, { file });
  });
}

async function collect(
  source: ByteSource,
  rules: Rules,
  options: ReadOsmOptions,
): Promise<Collector> {
  const { file } = options;
  const pace = new Pace(options);
  let roads: Collector | undefined;
  let total = source instanceof Uint8Array ? source.length : 0;
  do {
    const raw = new ByteReader(source);
    const stage = roads ? 'placing the roads' : 'reading the map';
    const breathe = async (): Promise<void> => {
      if (await pace.proceed({ stage, done: raw.consumed, total })) return;
      throw new TspError('stopped', 'stopped before the map was read', { file });
    };
    try {
      const bytes = await raw.unpacked(file);
      const kind = osmKind(await bytes.peek(), file);
      const mostHeld = !isRereadable(source) ? Infinity : kind === 'pbf' ? 0 : MOST_HELD_FROM_XML;
      const pass = { visitor: (roads ??= new Collector(rules, mostHeld)), file, breathe };
      if (kind === 'pbf') await visitPbf(bytes, pass);
      else if (kind === 'xml') await visitXml(bytes, pass);
      else throw new TspError('invalid-input', 'this is not OpenStreetMap XML or PBF', { file });
      total = raw.consumed;
    } finally {
      await raw.close();
    }
  } while (roads.wantsWays && roads.endWays());
  return roads;
}
