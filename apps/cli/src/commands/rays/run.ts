import { nodeId, TspError, type Instance, type RunOptions, type Tour } from '@tsp/core-geometry';
import { eliminateRays, type Deviation, type RayResult } from '@tsp/ray-elimination';
import type { OutputFlags, RunFlags } from '../../flags';
import { loadForEdges } from '../../instance';
import type { InstanceFlags } from '../../instance/flags';
import { warn } from '../../io/messages';
import { counted, formatNumber, guaranteeKeys, printSummary, wrote } from '../../io/summary';
import { writeOutput, writeOutputs } from '../../io/write';
import { runLong } from '../../running/run-long';

interface Flags extends InstanceFlags, OutputFlags, RunFlags {
  readonly deviation: Deviation;
  readonly rule: 'stretch' | 'paper';
  readonly greedy?: boolean;
  readonly withTour?: boolean;
  readonly routeLength?: number;
  readonly cones?: string;
}

interface Outcome extends RayResult {
  /** The one that `--with-tour` added. */
  readonly added?: { readonly tour: Tour; readonly length: number };
}

/** Enough for a good tour of a small instance; on a large one the first descent does most. */
const TOUR_KICKS = 2000;

export async function run(file: string, given: Flags): Promise<void> {
  if (given.cones !== undefined && given.plot === undefined) {
    throw new TspError('invalid-input', '--cones draws in the picture; give --plot FILE.svg too');
  }
  const { instance, output } = await loadForEdges(file, given);
  const flags = inScaledUnits(given, output.keys.scale ?? 1);
  const { result, seconds } = await runLong(
    { threads: flags.threads, kernelsFrom: '@tsp/ray-elimination' },
    (options) => thin(instance, flags, options),
  );
  const { graph, guarantee, added } = result;
  warnOfLikelyShare(given.deviation, guarantee);

  const paths = await writeOutputs(output.files(graph));
  if (flags.plot !== undefined) await writeOutput(flags.plot, await draw(instance, result));
  const { nodeCount: nodes, edgeCount: edges } = graph;
  const tourLength = added?.length;
  const pairs = formatNumber((nodes * (nodes - 1)) / 2 || 0);
  const perNode = formatNumber(Number((edges / Math.max(nodes, 1)).toFixed(2)));
  printSummary(
    flags,
    {
      nodes,
      edges,
      rule: flags.rule,
      tourLength,
      ...guaranteeKeys(guarantee),
      ...output.keys,
      seconds,
    },
    [
      `${counted(nodes, 'node')}: kept ${counted(edges, 'edge')} of ${pairs} (${perNode} a node) in ${seconds} s.`,
      added && `Added a tour of length ${formatNumber(added.length)}.`,
      guarantee.sentence,
      output.sentence,
      wrote(...paths, flags.plot),
    ],
  );
}

/** The user gives lengths in the input's units, but the proof is about the scaled instance. */
function inScaledUnits(flags: Flags, scale: number): Flags {
  const { deviation, routeLength } = flags;
  return {
    ...flags,
    deviation: 'length' in deviation ? { length: deviation.length * scale } : deviation,
    routeLength: routeLength && routeLength * scale,
  };
}

async function thin(instance: Instance, flags: Flags, options: RunOptions): Promise<Outcome> {
  const { deviation, rule, greedy } = flags;
  const conesOf = flags.cones === undefined ? undefined : findNode(instance, flags.cones);
  const converts = rule === 'paper' ? 'share' in deviation : 'length' in deviation;
  // Vehicle routes are longer than a tour, and the library bounds them itself.
  const measuresTour = converts && flags.routeLength === undefined && !instance.vehicleRouting;
  const found =
    flags.withTour || measuresTour
      ? await (await import('@tsp/tours')).findTour(instance, { ...options, kicks: TOUR_KICKS })
      : undefined;
  const added = flags.withTour ? found : undefined;
  const routeLength = measuresTour ? found?.length : flags.routeLength;
  try {
    const settings = { deviation, rule, greedy, conesOf, routeLength, tour: added?.tour };
    return { ...(await eliminateRays(instance, { ...settings, ...options })), added };
  } catch (error) {
    if (!options.signal?.aborted) throw error;
    throw new TspError('infeasible', 'stopped before the graph was complete; nothing was written');
  }
}

function findNode(instance: Instance, id: string): number {
  for (let node = 0; node < instance.nodeCount; node++) {
    if (nodeId(instance, node) === id) return node;
  }
  throw new TspError('invalid-input', `--cones: no node has the id "${id}"`);
}

function warnOfLikelyShare(deviation: Deviation, guarantee: RayResult['guarantee']): void {
  if (!('length' in deviation) || deviation.length === 0 || deviation.length >= 1) return;
  if (guarantee.kind !== 'stretch' || guarantee.stretch > 1.001) return;
  const percent = formatNumber(100 * deviation.length);
  warn(`--deviation ${deviation.length} is a length; for a share of the route, write ${percent}%`);
}

async function draw(instance: Instance, { graph, cones, added }: Outcome): Promise<string> {
  const { plotGraph } = await import('@tsp/plot');
  const spokes = cones.flatMap(({ node, toward }) => [node, toward]);
  const focused = cones.length > 0;
  return plotGraph(instance, {
    title: instance.name || 'Ray elimination',
    caption: `${counted(graph.nodeCount, 'node')}, ${counted(graph.edgeCount, 'edge')}`,
    cones,
    layers: [
      { edges: graph, tone: focused ? 'faint' : 'plain', label: 'kept edges' },
      ...(added ? [{ tour: added.tour, tone: 'strong', label: 'added tour' } as const] : []),
      ...(focused
        ? [{ edges: spokes, tone: 'alert', label: 'arcs that cast the cones' } as const]
        : []),
    ],
  });
}
