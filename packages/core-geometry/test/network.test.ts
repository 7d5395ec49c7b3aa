import { expect, test } from 'vitest';
import { courseFunction, createGraph, type Network } from '../src';

// Two links join a and b, of which the bent one is shorter; the link from b to c is one-way.
const network: Network = {
  graph: createGraph({
    nodeCount: 3,
    edges: [0, 1, 1, 0, 1, 2],
    lengths: [4, 4, 1],
    directed: true,
    ids: ['a', 'b', 'c'],
  }),
  positions: { coordinates: Float64Array.of(0, 0, 3, 0, 4, 0), geographic: false },
  links: {
    ends: Int32Array.of(0, 1, 0, 1, 1, 2),
    lengths: Float64Array.of(9, 9, 4, 4, 1, Infinity),
    bends: { offsets: Int32Array.of(0, 0, 2, 2), coordinates: Float64Array.of(1, 1, 2, 1) },
    ids: { offsets: Int32Array.of(0, 1, 3, 4), values: ['slow', 'p', 'q', 'q'] },
  },
};

test('a course follows the shortest link, with its bends and ids in travelling order', () => {
  const course = courseFunction(network);
  expect(course([0, 1, 2]).line.join(' ')).toBe('0,0 1,1 2,1 3,0 4,0');
  expect(course([0, 1, 2]).links).toEqual(['p', 'q']);
  expect(course([1, 0]).line.join(' ')).toBe('3,0 2,1 1,1 0,0');
  expect(course([1, 0]).links).toEqual(['q', 'p']);
});

test('without links a course is straight', () => {
  const { line, links } = courseFunction({ ...network, links: undefined })([0, 1]);
  expect([line.join(' '), links]).toEqual(['0,0 3,0', []]);
});

test('a path against a one-way link is refused by the names of its nodes', () => {
  expect(() => courseFunction(network)([2, 1])).toThrow('no link leads from node c to node b');
});
