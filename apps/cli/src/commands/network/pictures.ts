import { courseFunction, linkLines } from '@tsp/core-geometry';
import { plotCurves, plotGraph } from '@tsp/plot';
import type { ReducedNetwork } from '@tsp/network-reduction';
import { counted } from '../../io/summary';
import type { Loaded } from './load';

/** Each arc is drawn along the roads that it stands for. */
export function drawNetwork(reduced: ReducedNetwork, { network }: Loaded): string {
  const { graph, positions, terminals, links, credit } = network;
  const paths = reduced.arcs.map(({ from, to, via }) => [from, ...via, to]);
  const follow = positions && links?.bends && courseFunction(network);
  const original = follow ? { lines: linkLines(network) } : { edges: graph };
  const roads = follow
    ? { lines: paths.map((path) => follow(path).line) }
    : { edges: paths.flatMap((path) => path.flatMap((node) => [node, node]).slice(1, -1)) };
  const isTerminal = new Set(terminals);
  return plotGraph(positions ? { ...positions, ids: graph.ids, credit } : graph, {
    title: 'Reduced network',
    caption: `${counted(terminals.length, 'terminal')}, ${counted(reduced.arcs.length, 'arc')}`,
    dots: graph.nodeCount <= 40,
    layers: [
      { ...original, tone: 'faint', label: 'original' },
      { ...roads, tone: 'plain', label: 'reduced' },
      {
        nodes: reduced.nodes.filter((node) => !isTerminal.has(node)),
        tone: 'plain',
        label: 'junctions',
      },
      { nodes: terminals, tone: 'strong', label: 'terminals' },
    ],
  });
}

export function drawTradeoff({ tradeoff, arcs, error }: ReducedNetwork): string {
  const points = tradeoff.filter((point) => point.error < Infinity);
  return plotCurves(
    [
      {
        x: points.map((point) => point.arcs),
        y: points.map((point) => 100 * point.error),
        label: 'networks found',
      },
      { x: [arcs.length], y: [100 * error], label: 'this result', tone: 'strong', shape: 'dots' },
    ],
    { title: 'Error against size', xLabel: 'directed arcs', yLabel: 'error (%)' },
  );
}
