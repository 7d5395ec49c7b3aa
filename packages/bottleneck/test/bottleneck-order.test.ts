import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bottleneckOrder } from '@tsp/bottleneck';

interface Problem {
  values: number[];
  sides?: boolean[];
  from?: number;
  to?: number;
}

/** The least bottleneck of all orders, by dynamic programming over subsets; Infinity if none. */
function bruteForce({ values, sides, from, to }: Problem) {
  const n = values.length;
  const step = (u: number, v: number) =>
    sides && sides[u] === sides[v] ? Infinity : Math.abs(values[u] - values[v]);
  const start = from ?? 0;
  const best = new Float64Array(n << n).fill(Infinity);
  best[(1 << start) * n + start] = 0;
  for (let state = 0; state < best.length; state++) {
    if (best[state] === Infinity) continue;
    const set = Math.floor(state / n);
    for (let v = 0; v < n; v++) {
      if (set & (1 << v)) continue;
      const next = (set | (1 << v)) * n + v;
      best[next] = Math.min(best[next], Math.max(best[state], step(state % n, v)));
    }
  }
  const complete = best.subarray(best.length - n);
  if (to !== undefined) return complete[to];
  return Math.min(...complete.map((size, last) => Math.max(size, step(last, start))));
}

function expectOptimal(problem: Problem) {
  const { values, sides, from, to } = problem;
  const solve = () => bottleneckOrder(values, { from, to, side: sides && ((_, i) => sides[i]) });
  const optimum = bruteForce(problem);
  if (optimum === Infinity) {
    expect(solve).toThrow(/cannot alternate/);
    return;
  }

  const { order, bottleneck, step } = solve();
  const walk = from === undefined ? [...order, order[0]] : [...order];
  const sizes = walk.slice(1).map((item, i) => Math.abs(values[item] - values[walk[i]]));
  const position = sizes.indexOf(optimum);
  expect({
    items: [...order.toSorted()],
    bottleneck,
    largest: Math.max(0, ...sizes),
    step,
    ends: from === undefined ? [from, to] : [order[0], order.at(-1)],
    alternates: !sides || walk.slice(1).every((item, i) => sides[item] !== sides[walk[i]]),
  }).toEqual({
    items: [...values.keys()],
    bottleneck: optimum,
    largest: optimum,
    step:
      values.length > 1 ? { position, from: walk[position], to: walk[position + 1] } : undefined,
    ends: [from, to],
    alternates: true,
  });
}

function expectOptimalPaths(problem: Problem) {
  for (const from of problem.values.keys()) {
    for (const to of problem.values.keys()) {
      if (from !== to || problem.values.length === 1) expectOptimal({ ...problem, from, to });
    }
  }
}

describe('agreement with brute force', () => {
  const lists = (minLength: number, maxLength: number) =>
    fc.oneof(
      ...[
        fc.integer({ min: -2, max: 2 }),
        fc.noBias(fc.integer({ min: -50, max: 50 })),
        fc.double({ min: -1e6, max: 1e6, noNaN: true }),
      ].map((value) => fc.array(value, { minLength, maxLength })),
    );
  const balanced = (values: number[]) => ({ values, sides: values.map((_, i) => i % 2 === 0) });

  for (const [least, most, numRuns] of [
    [1, 3, 100],
    [4, 10, 120],
  ]) {
    const check = (test: (values: number[]) => void) =>
      fc.assert(fc.property(lists(least, most), test), { seed: 6, numRuns });
    const size = `${least} to ${most} items`;
    it(`cycles of ${size}`, () => check((values) => expectOptimal({ values })));
    it(`paths of ${size}`, () => check((values) => expectOptimalPaths({ values })));
    it(`alternating cycles of ${size}`, () => check((values) => expectOptimal(balanced(values))));
    it(`alternating paths of ${size}`, () =>
      check((values) => expectOptimalPaths(balanced(values))));
  }

  it('every way to deal six items to two sides', () => {
    const values = [-9, -4, -3, 0, 7, 20];
    for (let deal = 0; deal < 64; deal++) {
      const problem = { values, sides: values.map((_, i) => Boolean(deal & (1 << i))) };
      expectOptimal(problem);
      expectOptimalPaths(problem);
    }
  });
});

describe('the examples of Tran Vu Thieu and Pham Xuan Hinh', () => {
  const upTo = (n: number) => Array.from({ length: n }, (_, i) => i + 1);
  const fromOne = ({ order }: { order: Int32Array }) => [...order].map((item) => item + 1);

  it('example 1, and its reverse', () => {
    const expected = [4, 2, 1, 3, 5, 6, 8, 10, 9, 7];
    expect(fromOne(bottleneckOrder(upTo(10), { from: 3, to: 6 }))).toEqual(expected);
    expect(fromOne(bottleneckOrder(upTo(10), { from: 6, to: 3 }))).toEqual(expected.toReversed());
  });

  it('example 2', () => {
    expect(fromOne(bottleneckOrder(upTo(9)))).toEqual([1, 3, 5, 7, 9, 8, 6, 4, 2]);
    expect(fromOne(bottleneckOrder(upTo(10)))).toEqual([1, 3, 5, 7, 9, 10, 8, 6, 4, 2]);
  });

  it('example 3', () => {
    const altitudes = [9, 3, 8, 5, 3, 8, 8, 9, 1, 16, 11, 4, 15, 11, 4, 16, 11];
    const path = bottleneckOrder(altitudes, { from: 3, to: 10 });
    expect(fromOne(path)).toEqual([4, 12, 2, 9, 5, 15, 3, 6, 7, 1, 8, 14, 13, 16, 10, 17, 11]);
    const cycle = bottleneckOrder(altitudes);
    expect(fromOne(cycle)).toEqual([9, 5, 15, 3, 7, 8, 14, 13, 16, 10, 17, 11, 1, 6, 4, 12, 2]);
    expect([path.bottleneck, cycle.bottleneck]).toEqual([5, 5]);
  });

  it('does not merge equal values, as the remark would', () => {
    expect(bottleneckOrder([0, 1, 1, 2]).bottleneck).toBe(1);
    expect(bottleneckOrder([0, 1, 2]).bottleneck).toBe(2);
  });
});

describe('arguments', () => {
  it('takes items with accessors, and leaves them as they were', () => {
    const coils = Object.freeze([
      { width: 30, line: 'x' },
      { width: 10, line: 'x' },
      { width: 12, line: 'y' },
      { width: 27, line: 'y' },
    ]);
    const result = bottleneckOrder(coils, { value: (c) => c.width, side: (c) => c.line });
    expect([...result.order]).toEqual([1, 3, 0, 2]);
    expect(result.step).toEqual({ position: 2, from: 0, to: 2 });
    expect(result.guarantee).toMatchObject({ shape: 'cycle', alternating: true });
  });

  it.each<[any, any, RegExp]>([
    [[], {}, /no items/],
    [undefined, {}, /items must be a list/],
    [[1, NaN], {}, /index 1 is NaN/],
    [[1, -Infinity], {}, /index 1 is -Infinity/],
    [['1'], {}, /of type string/],
    [[-1e308, 1e308], {}, /too far apart/],
    [[1, 2], { value: 'width' }, /must be a function/],
    [[1, 2], { from: 0 }, /both ends/],
    [[1, 2], { from: 0, to: 2 }, /to is 2, which is not an item/],
    [[1, 2], { from: 1, to: 1 }, /must differ/],
    [[1, 2], { side: () => undefined }, /index 0 has no side/],
    [[1, 2, 3], { side: String }, /"3", at index 2, is a third side/],
    [[1, 2, 3], { side: (v: number) => v % 2 }, /side "1" has 2 and side "0" has 1/],
  ])('refuses %j with %j', (items, options, message) => {
    expect(() => bottleneckOrder(items, options)).toThrow(
      expect.objectContaining({ name: 'TspError', message: expect.stringMatching(message) }),
    );
  });
});
