import { TspError, type Graph, type Instance } from '@tsp/core-geometry';
import {
  finishUnlessStopped,
  lengthsOnly,
  subgraphInSteps,
  withDeadline,
  type Steps,
} from '@tsp/internal';
import { checkRequest } from './check-request';
import { measureDetours } from './detours';
import { greedyEdges } from './greedy';
import { paperGuarantee, stretchGuarantee } from './guarantee';
import { arcChooser, keptArcs, type Rule } from './kept-arcs';
import { allNodes, firstTwins, layOut, type Layout } from './layout';
import { feasibleRouteLength } from './route-length';
import type { Cone, RayOptions, RayResult } from './types';

/**
 * Thins the complete graph within a chosen deviation, which holds for each direction. Fixed edges
 * always stay. A graph that is half built promises nothing, so an abort rejects with the signal's
 * reason, and a time limit with the code `stopped`.
 */
export async function eliminateRays(instance: Instance, options: RayOptions): Promise<RayResult> {
  checkRequest(instance, options);
  const thin = options.rule === 'paper' ? byPaper : byStretch;
  // An abort goes before whatever the work ended with.
  return withDeadline(options, (running) => thin(instance, running)).finally(() =>
    options.signal?.throwIfAborted(),
  );
}

function unfinished(): never {
  throw new TspError('stopped', 'stopped before the graph was complete');
}

async function complete<Result>(steps: Steps<Result>, { signal }: RayOptions): Promise<Result> {
  return (await finishUnlessStopped(steps, signal)) ?? unfinished();
}

async function byStretch(instance: Instance, options: RayOptions): Promise<RayResult> {
  const { deviation, tour, conesOf, routeLength } = options;
  const { share, ...lengths } =
    'share' in deviation
      ? { ...deviation, ...(routeLength !== undefined && asLength(deviation.share, routeLength)) }
      : asShare(deviation.length, await routeLengthOf(instance, options));
  const rule = { stretch: 1 + share };

  const twins = await complete(firstTwins(instance), options);
  const distinct = twins.filter((first, node) => first === node);
  const layout = await complete(layOut(lengthsOnly(instance), distinct), options);
  const kept = options.greedy
    ? [await complete(greedyEdges(layout, rule.stretch, options), options)]
    : ((await keptArcs(layout, rule, options)) ?? unfinished());
  const twinEdges = pairs(twins, (node) => node);
  return {
    cones:
      conesOf === undefined ? [] : await complete(conesAt(layout, rule, twins[conesOf]), options),
    graph: await assemble(instance, [...kept, twinEdges], options),
    finished: true,
    guarantee: stretchGuarantee({ ...rule, ...lengths, holdsTour: tour !== undefined }, instance),
  };
}

async function byPaper(instance: Instance, options: RayOptions): Promise<RayResult> {
  const { deviation, tour, conesOf } = options;
  const lengths =
    'share' in deviation
      ? asLength(deviation.share, await routeLengthOf(instance, options))
      : { extraLength: deviation.length };
  const rule = { allowance: lengths.extraLength / Math.max(1, instance.nodeCount) };

  const layout = await complete(layOut(lengthsOnly(instance), allNodes(instance)), options);
  const cones =
    conesOf === undefined ? [] : await complete(conesAt(layout, rule, conesOf), options);
  const graph = await assemble(
    instance,
    (await keptArcs(layout, rule, options)) ?? unfinished(),
    options,
  );
  const { executor, signal, onProgress } = options;
  const { finished, ...detours } = await measureDetours(instance, graph, {
    executor,
    signal,
    onProgress,
  });
  const facts = { ...lengths, allowedDetour: rule.allowance, ...detours };
  const guarantee = paperGuarantee({ ...facts, holdsTour: tour !== undefined }, instance);
  return { graph, guarantee, cones, finished };
}

interface Lengths {
  readonly extraLength: number;
  readonly routeLength?: number;
}

async function routeLengthOf(instance: Instance, options: RayOptions): Promise<number> {
  return options.routeLength ?? complete(feasibleRouteLength(instance, options.tour), options);
}

function asShare(extraLength: number, routeLength: number): Lengths & { share: number } {
  return { share: routeLength > 0 ? extraLength / routeLength : 0, extraLength, routeLength };
}

function asLength(share: number, routeLength: number): Lengths {
  return { extraLength: share * routeLength, routeLength };
}

function* conesAt(layout: Layout, rule: Rule, node: number): Steps<Cone[]> {
  const chooser = arcChooser(layout, rule);
  yield* chooser.keepArcs(layout.nodes.indexOf(node), () => {});
  return chooser.cones();
}

/** An edge from each of the nodes to the partner of its index. */
function pairs(nodes: ArrayLike<number>, partner: (index: number) => number): Int32Array {
  const edges = new Int32Array(2 * nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    edges[2 * index] = nodes[index];
    edges[2 * index + 1] = partner(index);
  }
  return edges;
}

function assemble(instance: Instance, kept: Int32Array[], options: RayOptions): Promise<Graph> {
  const { tour = [] } = options;
  const tourEdges = pairs(tour, (index) => tour[(index + 1) % tour.length]);
  const driven = instance.route?.open ? tourEdges.subarray(0, -2) : tourEdges;
  const parts = [...kept, instance.fixedEdges, driven];
  const edges = new Int32Array(parts.reduce((total, part) => total + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    edges.set(part, filled);
    filled += part.length;
  }
  return complete(subgraphInSteps(instance, edges), options);
}
