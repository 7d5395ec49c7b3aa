import { nodeId, TspError, type Instance } from '@tsp/core-geometry';
import { bound, type BoundOptions, type Bounds } from '@tsp/pipeline';
import type { RunFlags } from '../../flags';
import { loadInstance } from '../../instance';
import { heading, inputKeys } from '../../instance/heading';
import type { InstanceFlags } from '../../instance/flags';
import { warnUnlessOneTour } from '../../instance/one-tour';
import { routeKeys, routeSentence } from '../../instance/route';
import { warn } from '../../io/messages';
import { displayName } from '../../io/read';
import { guaranteeKeys, printSummary, table } from '../../io/summary';
import { runLong } from '../../running/run-long';

interface BoundsFlags extends InstanceFlags, RunFlags {
  readonly method?: BoundOptions['methods'];
  readonly depot?: string;
  readonly json?: boolean;
}

export async function run(file: string, flags: BoundsFlags): Promise<void> {
  const instance = await loadInstance(file, flags);
  warnUnlessOneTour(instance);
  const depot = flags.depot === undefined ? undefined : findDepot(instance, flags.depot, file);
  // The methods run one after another, so further threads would only cost their start.
  const { result, seconds, stoppedBy } = await runLong(flags, (options) =>
    bound(instance, { ...options, executor: undefined, depot, methods: flags.method }),
  );
  const usesDepot = result.methods.some(({ method }) => /savings|clarke/.test(method));
  if (depot !== undefined && !usesDepot) {
    warn('--depot had no effect: it is for savings and clarke-wright, and neither ran');
  }

  const { lowerBound, upperBound, skipped, guarantee } = result;
  const methods = result.methods.map((method) => ({
    ...method,
    node: method.node === undefined ? undefined : nodeId(instance, method.node),
  }));
  const rows = methods
    .toSorted((a, b) => a.kind.localeCompare(b.kind) || a.value - b.value)
    .map(({ method, kind, value, node = '', seconds, finished }) => [
      finished ? method : `${method} (stopped)`,
      kind,
      value,
      node,
      seconds.toFixed(3),
    ]);
  const data = {
    name: instance.name,
    nodes: instance.nodeCount,
    ...inputKeys(instance),
    ...routeKeys(instance),
    lowerBound,
    upperBound,
    methods,
    skipped,
    finished: result.finished,
    ...guaranteeKeys(guarantee),
    seconds,
    stoppedBy,
  };
  printSummary(flags, data, [
    heading(instance),
    routeSentence(instance),
    `\n${table(['Method', 'Bound', 'Value', 'At node', 'Seconds'], rows, [1])}\n`,
    ...leftOut(skipped),
    guarantee.sentence,
  ]);
}

function findDepot(instance: Instance, id: string, file: string): number {
  for (let node = 0; node < instance.nodeCount; node++) {
    if (nodeId(instance, node) === id) return node;
  }
  throw new TspError('invalid-input', `no node has the id ${id}, which --depot names`, {
    file: displayName(file),
  });
}

/** One line for each reason. */
function leftOut(skipped: Bounds['skipped']): string[] {
  return [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const names = skipped.filter((entry) => entry.reason === reason).map(({ method }) => method);
    const remedy = reason.includes('take long') ? ' --method runs them all the same.' : '';
    return `Left out ${names.join(', ')}: ${reason}.${remedy}`;
  });
}
