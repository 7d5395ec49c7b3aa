import { bottleneckOrder, type BottleneckResult } from '@tsp/bottleneck';
import { TspError } from '@tsp/core-geometry';
import { readItems, type Items, type ReadItemsOptions } from '@tsp/io-formats';
import type { OutputFlags } from '../../flags';
import type { TextFlags } from '../../instance/flags';
import { loadText, tableOptions } from '../../instance/text';
import { displayName } from '../../io/read';
import { counted, guaranteeKeys, printSummary, wrote } from '../../io/summary';
import { checkOutputs, outputFormat, writeOutputs } from '../../io/write';

interface Flags extends Pick<ReadItemsOptions, 'id' | 'value' | 'side'>, TextFlags, OutputFlags {
  readonly from?: string;
  readonly to?: string;
}

const MOST_IDS_SHOWN = 40;

export async function run(file: string, flags: Flags): Promise<void> {
  if ((flags.from === undefined) !== (flags.to === undefined)) {
    throw new TspError(
      'invalid-input',
      'a path needs both --from and --to; give neither for a cycle',
    );
  }
  if (flags.output !== undefined && flags.output !== '-') outputFormat(flags, ['csv']);
  checkOutputs(flags, { inputs: [file] });
  const columns = { id: flags.id, value: flags.value, side: flags.side };
  const items = readItems(await loadText(file, flags), {
    ...tableOptions(file, flags),
    ...columns,
  });
  const { ids, values, sides } = items;
  const findEnd = (end: 'from' | 'to'): number | undefined => {
    const id = flags[end];
    if (id === undefined) return undefined;
    const item = ids.findIndex((each) => each.normalize() === id.normalize());
    if (item >= 0) return item;
    const reason = `--${end}: no item has the id "${id}"; the first has "${ids[0]}"`;
    throw new TspError('invalid-input', reason, { file: displayName(file) });
  };
  const result = bottleneckOrder(values, {
    from: findEnd('from'),
    to: findEnd('to'),
    side: sides && ((_, index) => sides[index]),
  });

  await writeOutputs([
    [flags.output, () => items.write(result.order)],
    [flags.plot, () => draw(items, result)],
  ]);
  report(items, result, flags);
}

/** Hides the noise of binary fractions, as in 0.3 − 0.1. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function report({ ids, values, columns }: Items, result: BottleneckResult, flags: Flags): void {
  const { bottleneck, step, guarantee } = result;
  const order = Array.from(result.order, (item) => ids[item]);
  const named = step ? { position: step.position, from: ids[step.from], to: ids[step.to] } : null;
  const describe = (item: number): string => `${ids[item]} (${values[item]})`;
  const where = step ? `, from ${describe(step.from)} to ${describe(step.to)}` : '';
  const shape = `${guarantee.alternating ? 'an alternating' : 'a'} ${guarantee.shape}`;
  const rest = order.length > MOST_IDS_SHOWN ? ', … (-o or --json gives all)' : '';
  printSummary(
    flags,
    { items: ids.length, bottleneck, step: named, order, ...guaranteeKeys(guarantee) },
    [
      `${counted(ids.length, 'item')}${columns ? ` (${columns.join(', ')})` : ''} in ${shape}: the largest step is ${tidy(bottleneck)}${where}.`,
      `Order: ${order.slice(0, MOST_IDS_SHOWN).join(', ')}${rest}`,
      guarantee.sentence,
      wrote(flags.output, flags.plot),
    ],
  );
}

async function draw({ values, valueName }: Items, result: BottleneckResult): Promise<string> {
  const { plotCurves } = await import('@tsp/plot');
  const { order, step, guarantee } = result;
  const y = Array.from(order, (item) => values[item]);
  if (guarantee.shape === 'cycle' && step) y.push(y[0]);
  const largest = step && {
    x: [step.position + 1, step.position + 2],
    y: [values[step.from], values[step.to]],
    tone: 'alert' as const,
    label: 'largest step',
  };
  return plotCurves([{ y, label: guarantee.shape }, ...(largest ? [largest] : [])], {
    title: `Largest step: ${tidy(result.bottleneck)}`,
    xLabel: 'position',
    yLabel: valueName,
  });
}
