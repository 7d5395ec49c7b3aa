import { stopIds, TspError, type Graph, type Instance, type Tour } from '@tsp/core-geometry';
import { describeInstance } from '@tsp/io';
import { check } from '@tsp/pipeline';
import type { Layer } from '@tsp/plot';
import type { SnappedStops } from '@tsp/roads';
import type { OutputFlags } from '../../flags';
import { loadEdges, loadForTour, loadTour } from '../../instance';
import { alongStreets } from '../../instance/streets';
import { heading, inputKeys } from '../../instance/heading';
import type { InstanceFlags } from '../../instance/flags';
import { routeKeys, routeSentence } from '../../instance/route';
import { warnOfStandIns, withUnit } from '../../instance/tour-report';
import { counted, printSummary, wrote } from '../../io/summary';
import { writeOutputs } from '../../io/write';

interface CheckFlags extends InstanceFlags, OutputFlags {
  readonly tour?: string;
  readonly edges?: string;
}

type Pairs = readonly (readonly number[])[];

const MOST_LISTED = 10;

export async function run(file: string, flags: CheckFlags): Promise<void> {
  if (flags.output !== undefined && flags.tour === undefined) {
    throw new TspError('invalid-input', '-o writes the tour that is checked; give one with --tour');
  }
  const { instance, output, stops } = await loadForTour(file, flags, {
    inputs: [flags.tour, flags.edges],
  });
  const tour = flags.tour === undefined ? undefined : await loadTour(flags.tour, instance);
  const edges = flags.edges === undefined ? undefined : await loadEdges(flags.edges, instance);
  const { ok, length, missing, closed, unusedFixed, fault } = check(instance, { tour, edges });
  if (tour) warnOfStandIns(instance, tour);

  const noun = instance.route?.open ? 'path' : 'tour';
  const measured =
    length !== undefined && length < Infinity && `length ${withUnit(length, instance)}`;
  const verdict = `The ${noun} visits every node once${measured ? ` and has ${measured}` : ''}.`;
  const paths = await writeOutputs([
    ...(tour && ok ? output.files(tour) : []),
    [
      flags.plot,
      () =>
        draw(instance, layersOf(edges, tour, { missing, closed }), {
          caption: tour && verdict,
          stops,
        }),
    ],
  ]);

  const named = (pairs: Pairs): string[][] => pairs.map((pair) => stopIds(instance, pair));
  const data = {
    nodes: instance.nodeCount,
    ...inputKeys(instance),
    ...routeKeys(instance),
    ...(edges && { edges: edges.edgeCount }),
    length: length ?? null,
    missingEdges: missing.length,
    missing: named(missing),
    closed: named(closed),
    unusedFixed: named(unusedFixed),
    fault,
    ok,
  };
  const given = edges && counted(edges.edgeCount, edges.directed ? 'arc' : 'edge');
  printSummary(flags, data, [
    heading(instance) + (given ? `; ${given} given` : ''),
    routeSentence(instance),
    tour ? verdict : 'No tour was checked; give one with --tour.',
    tour && edges && missing.length === 0 && `Every edge of the ${noun} is among those given.`,
    failure('the edges given lack', data.missing, `of the ${noun}`),
    failure(`the ${noun} uses`, data.closed, 'with no route'),
    failure(`the ${noun} leaves out`, data.unusedFixed, 'that the instance fixes'),
    fault && `Failed: ${fault}.`,
    !ok && flags.output !== undefined && `So ${flags.output} was not written.`,
    wrote(...paths),
  ]);
  if (!ok) process.exitCode = 1;
}

function failure(lead: string, pairs: string[][], which: string): string | undefined {
  if (pairs.length === 0) return undefined;
  const listed = pairs.slice(0, MOST_LISTED).map(([from, to]) => `\n  ${from} to ${to}`);
  const more = pairs.length > MOST_LISTED ? '\n  and more, which --json lists' : '';
  return `Failed: ${lead} ${counted(pairs.length, 'edge')} ${which}:${listed.join('')}${more}`;
}

async function draw(
  instance: Instance,
  given: Layer[],
  { caption, stops }: { caption?: string; stops?: SnappedStops },
): Promise<string> {
  const { plotGraph } = await import('@tsp/plot');
  const layers = await alongStreets(given, instance, stops);
  return plotGraph(instance, { title: describeInstance(instance), caption, layers });
}

function layersOf(
  edges: Graph | undefined,
  tour: Tour | undefined,
  faults: Record<string, Pairs>,
): Layer[] {
  const layers: Layer[] = [];
  if (edges) layers.push({ edges, tone: tour ? 'faint' : 'plain', label: 'edges given' });
  if (tour) layers.push({ tour, label: 'tour' });
  for (const [label, pairs] of Object.entries(faults)) {
    if (pairs.length > 0) layers.push({ edges: pairs.flat(), tone: 'alert', label });
  }
  return layers;
}
