import { expect, it } from 'vitest';
import {
  dataPath,
  describeWithData,
} from '../../../packages/core-geometry/test/support/shared-data';
import { generate } from '../../../packages/ray-elimination/test/support';
import { tsplibText, workspace } from './support/tsp';

const { json, write, read } = workspace();

it('tsp rays gives the same edges on one thread and on two', () => {
  write('large.tsp', tsplibText(generate(12_000, 1, (r) => [1e5 * r(), 1e5 * r()])));
  for (const threads of ['1', '2']) {
    json(['rays', 'large.tsp', '--deviation', '10%', '--threads', threads, '-o', `${threads}.edg`]);
  }
  expect(read('1.edg') === read('2.edg')).toBe(true);
});

describeWithData('tsp rays on public data', () => {
  it.each(['tsplib/gr120.tsp', 'tsplib/gr96.tsp', 'vrp/eil22.vrp'])('thins %s', (file) => {
    const { nodes, edges } = json(['rays', dataPath(file), '--deviation', '20%']);
    expect(edges).toBeGreaterThanOrEqual(nodes - 1);
    expect(edges).toBeLessThan(7 * nodes);
  });

  it('thins a one-way road matrix', () => {
    const summary = json(['rays', dataPath('road-matrices/monaco300.atsp'), '--deviation', '5%']);
    expect([summary.directed, summary.edges < 20 * 300]).toEqual([true, true]);
  });
});
