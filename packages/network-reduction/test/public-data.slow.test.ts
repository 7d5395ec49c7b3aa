import { readNetwork, readPairs, readTerminals } from '@tsp/io-formats';
import { expect, test } from 'vitest';
import { describeWithData, readData } from '../../core-geometry/test/support/shared-data';
import { reduceNetwork } from '../dist/index.js';
import { expectSound } from './support';

const read = (name) => readData(`networks/${name}`);

describeWithData('public networks', () => {
  test('California with 50 terminals is within the targets', async () => {
    const { graph } = readNetwork(read('california.csv'), { undirected: true });
    const terminals = readTerminals(read('california-terminals-50.txt'), { graph });
    const exact = await reduceNetwork(graph, { terminals, effort: 'fast' });
    expect(exact.worstStretch).toBe(1);
    expect(exact.arcs.length / 50).toBeLessThanOrEqual(5.2);
    const near = await reduceNetwork(graph, { terminals, maxError: 0.02, effort: 'fast' });
    expect(near.error).toBeLessThanOrEqual(0.02);
    expect(near.arcs.length / 50).toBeLessThanOrEqual(2.6);
  });

  test.each([{}, { maxError: 0.02 }])(
    'Anaheim with its zones and trips, under %j',
    async (limit) => {
      const { graph, zones } = readNetwork(read('Anaheim_net.tntp'));
      const request = { zones, pairs: readPairs(read('Anaheim_trips.tntp'), { graph }), ...limit };
      const result = await reduceNetwork(graph, { ...request, effort: 'fast' });
      expectSound(graph, request, result);
      expect(result.arcs.length).toBeLessThan(graph.edgeCount / 2);
    },
  );

  test('Chicago Sketch by travel time, where connectors have length 0', async () => {
    const { graph, terminals } = readNetwork(read('ChicagoSketch_net.tntp'), { length: 'time' });
    const request = { terminals: terminals.filter((zone) => zone % 12 === 0), maxStretch: 1.05 };
    const result = await reduceNetwork(graph, { ...request, effort: 'fast' });
    expectSound(graph, request, result);
    expect(result.arcs.length).toBeLessThan(graph.edgeCount / 4);
  });
});
