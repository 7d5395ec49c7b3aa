import { checkList, checkObject, invalid } from '@tsp/internal';
import { ladderCycle, ladderPath } from './ladder';
import { pyramidCycle, pyramidPath } from './pyramid';
import { readLabels, splitSides } from './sides';

export interface BottleneckOptions<Item> {
  /** The number of an item. Needed unless the items are numbers. */
  readonly value?: (item: Item, index: number) => number;
  /** Makes the order alternate between the two labels that this returns. */
  readonly side?: (item: Item, index: number) => string | number | boolean;
  /** The index of a path's first item. Without `from` and `to`, the order is a cycle. */
  readonly from?: number;
  /** The index of a path's last item. */
  readonly to?: number;
}

/** The step from item `from`, which is `order[position]`, to item `to`, which follows it. */
export interface BottleneckStep {
  readonly position: number;
  readonly from: number;
  readonly to: number;
}

export interface BottleneckGuarantee {
  readonly kind: 'optimal';
  /** In a cycle, the step from the last item back to the first counts too. */
  readonly shape: 'cycle' | 'path';
  readonly alternating: boolean;
  readonly sentence: string;
}

export interface BottleneckResult {
  /** The index of every item once. */
  readonly order: Int32Array;
  /** The largest difference between successive values; 0 for a single item. */
  readonly bottleneck: number;
  /** The first step that large; `undefined` for a single item. */
  readonly step: BottleneckStep | undefined;
  readonly guarantee: BottleneckGuarantee;
}

/** Orders items so that the largest step between successive values is least, in O(n log n). */
export function bottleneckOrder(
  items: ArrayLike<number>,
  options?: BottleneckOptions<number>,
): BottleneckResult;
export function bottleneckOrder<Item>(
  items: ArrayLike<Item>,
  options: BottleneckOptions<Item> & Required<Pick<BottleneckOptions<Item>, 'value'>>,
): BottleneckResult;
export function bottleneckOrder<Item>(
  items: ArrayLike<Item>,
  options: BottleneckOptions<Item> = {},
): BottleneckResult {
  checkList(items, 'items');
  checkObject(options, 'options');
  const values = readValues(items, options.value);
  const ends = readEnds(options, values.length);
  const labels = options.side === undefined ? undefined : readLabels(items, options.side);
  const sorted = sortByValue(values);

  let order: Int32Array;
  if (labels) {
    const sides = splitSides(sorted, labels, ends);
    const step = (from: number, to: number): number => Math.abs(values[from] - values[to]);
    order = ends ? ladderPath(sides, ends, step) : ladderCycle(sides);
  } else {
    order = ends ? pyramidPath(sorted, ends[0], ends[1]) : pyramidCycle(sorted);
  }

  const shape = ends ? 'path' : 'cycle';
  const rivals = `${labels ? 'alternating ' : ''}${ends ? 'path between these ends' : 'cycle'}`;
  const sentence = `No ${rivals} through all the items has a smaller largest step.`;
  return {
    order,
    ...largestStep(values, order, shape),
    guarantee: { kind: 'optimal', shape, alternating: labels !== undefined, sentence },
  };
}

function readValues<Item>(
  items: ArrayLike<Item>,
  accessor: BottleneckOptions<Item>['value'],
): Float64Array {
  if (items.length === 0) invalid('there are no items to order');
  if (accessor !== undefined && typeof accessor !== 'function') invalid('value must be a function');
  const values = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const value: unknown = accessor ? accessor(items[index], index) : items[index];
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      const found = typeof value === 'number' ? value : `of type ${typeof value}`;
      invalid(`the value at index ${index} is ${found}; it must be a finite number`);
    }
    values[index] = value;
  }
  return values;
}

function readEnds<Item>(
  { from, to }: BottleneckOptions<Item>,
  count: number,
): number[] | undefined {
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) invalid('a path needs both ends, from and to');
  for (const [name, end] of Object.entries({ from, to })) {
    if (!Number.isInteger(end) || end < 0 || end >= count) {
      invalid(`${name} is ${end}, which is not an item; indices run from 0 to ${count - 1}`);
    }
  }
  if (from === to && count > 1)
    invalid('the ends of a path must differ; leave both out for a cycle');
  return [from, to];
}

/** Equal values stay apart, in their given order: merging them can double the bottleneck. */
function sortByValue(values: Float64Array): Int32Array {
  const sorted = new Int32Array(values.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = index;
  return sorted.sort((first, second) => values[first] - values[second]);
}

function largestStep(
  values: Float64Array,
  order: Int32Array,
  shape: BottleneckGuarantee['shape'],
): Pick<BottleneckResult, 'bottleneck' | 'step'> {
  if (order.length === 1) return { bottleneck: 0, step: undefined };
  const after = (position: number): number => order[(position + 1) % order.length];
  const stepCount = shape === 'cycle' ? order.length : order.length - 1;
  let bottleneck = -1;
  let position = 0;
  for (let index = 0; index < stepCount; index++) {
    const size = Math.abs(values[order[index]] - values[after(index)]);
    if (size <= bottleneck) continue;
    bottleneck = size;
    position = index;
  }
  if (bottleneck === Infinity) invalid('the values lie too far apart to subtract; scale them down');
  return { bottleneck, step: { position, from: order[position], to: after(position) } };
}
