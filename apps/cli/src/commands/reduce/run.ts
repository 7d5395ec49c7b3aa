import { TspError, type Graph, type Instance } from '@tsp/core-geometry';
import type { Elimination } from '@tsp/edge-elimination';
import { check, reduce, type ReduceOptions } from '@tsp/pipeline';
import { openCheckpoint } from '../../checkpoint/checkpoint';
import type { OutputFlags, RunFlags } from '../../flags';
import { loadEdges, loadForEdges } from '../../instance';
import type { InstanceFlags } from '../../instance/flags';
import { heading, inputKeys } from '../../instance/heading';
import { displayName } from '../../io/read';
import { counted, guaranteeKeys, printSummary, wrote } from '../../io/summary';
import { writeOutput, writeOutputs } from '../../io/write';
import { clusterOptions } from '../../running/cluster';
import { runLong, type LongRun } from '../../running/run-long';
import { fixedOutput } from './fixed-output';
import { kept, picture, stageTable } from './report';

interface ReduceFlags extends InstanceFlags, OutputFlags, RunFlags {
  readonly effort: NonNullable<ReduceOptions['effort']>;
  readonly edges?: string;
  readonly fixed?: string;
  readonly checkpoint?: string;
  readonly redis?: string;
}

export async function run(file: string, flags: ReduceFlags): Promise<void> {
  const { instance, output } = await loadForEdges(file, flags, {
    inputs: [flags.edges],
    outputs: [flags.fixed, flags.checkpoint],
  });
  const writeFixed = fixedOutput(flags.fixed, instance);
  const startEdges = flags.edges === undefined ? undefined : await loadStart(flags.edges, instance);
  const { result, seconds, stoppedBy, resumed } = await eliminate(instance, startEdges, flags);

  const { graph, fixedEdges, stages, guarantee, finished } = result;
  const paths = await writeOutputs(output.files(graph, { fixedEdges }));
  await writeFixed(fixedEdges);
  if (flags.plot !== undefined) await writeOutput(flags.plot, await picture(instance, result));

  const data = {
    name: instance.name,
    nodes: instance.nodeCount,
    ...inputKeys(instance),
    edges: graph.edgeCount,
    fixedEdges: fixedEdges.length / 2,
    effort: flags.effort,
    ...guaranteeKeys(guarantee),
    stages: stages.map((stage) => ({ ...stage, seconds: +stage.seconds.toFixed(3) })),
    seconds,
    finished,
    ...(!finished && { stoppedBy }),
    ...(flags.checkpoint !== undefined && { resumed }),
    ...output.keys,
  };
  const cause = stoppedBy === 'time-limit' ? 'at the time limit' : 'on request';
  const sequel = flags.checkpoint === undefined ? '' : ' The same command resumes.';
  printSummary(flags, data, [
    heading(instance),
    resumed && `Resumed from ${flags.checkpoint}.`,
    `\n${stageTable(instance, result, startEdges?.edgeCount)}\n`,
    !finished && `Stopped ${cause}, so more edges may yet be removed.${sequel}`,
    `${kept(instance, result)}, in ${seconds.toFixed(2)} s.`,
    guarantee.sentence,
    data.fixedEdges > 0 && `Fixed: ${counted(data.fixedEdges, 'edge')} that every such tour uses.`,
    output.sentence,
    wrote(...paths, flags.fixed, flags.plot),
  ]);
}

async function loadStart(path: string, instance: Instance): Promise<Graph> {
  const graph = await loadEdges(path, instance);
  const { fault } = check(instance, { edges: graph });
  if (fault) throw new TspError('invalid-input', fault, { file: displayName(path) });
  return graph;
}

/** Runs the reduction on threads or a cluster, and leaves the checkpoint current however it ends. */
async function eliminate(
  instance: Instance,
  startEdges: Graph | undefined,
  flags: ReduceFlags,
): Promise<LongRun<Elimination> & { resumed: boolean }> {
  const checkpoint =
    flags.checkpoint === undefined
      ? undefined
      : await openCheckpoint(flags.checkpoint, instance, startEdges);
  const executor =
    flags.redis === undefined
      ? undefined
      : await (await import('@tsp/cluster')).connectCluster(clusterOptions(flags.redis));
  const outcome = await runLong({ ...flags, executor }, async (options) => {
    try {
      return await reduce(instance, {
        ...options,
        ...checkpoint?.options,
        effort: flags.effort,
        startEdges,
      });
    } finally {
      if ((await checkpoint?.close()) === false) process.exitCode = 1;
    }
  }).finally(() => executor?.close());
  return { ...outcome, resumed: checkpoint?.options.resume !== undefined };
}
