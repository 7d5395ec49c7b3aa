import { threadId } from 'node:worker_threads';
import { TspError } from '@tsp/core-geometry';

let preparations = 0;
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

export const sum = {
  name: 'sum',
  prepare:
    ({ values, nested }) =>
    ({ from, to }) =>
      nested.scale * values.subarray(from, to).reduce((total, value) => total + value, 0),
};

export const echo = { name: 'echo', prepare: (snapshot) => (chunk) => ({ snapshot, chunk }) };

export const inspect = {
  name: 'inspect',
  prepare({ values }) {
    preparations++;
    return (ms) => {
      pause(ms);
      return { threadId, preparations, shared: values.buffer instanceof SharedArrayBuffer };
    };
  },
};

export const count = {
  name: 'count',
  prepare:
    ({ counter }) =>
    () =>
      Atomics.add(counter, 0, 1),
};

export const fail = {
  name: 'fail',
  prepare: () => (how) => {
    if (how === 'typed') throw new TspError('unsupported', 'no', { file: 'a.tsp', line: 3 });
    if (how === 'plain') throw new RangeError('out of range');
    if (how === 'exit') process.exit(7);
    while (how === 'endless');
    return how;
  },
};

export const kernels = [sum, echo, inspect, count, fail];
