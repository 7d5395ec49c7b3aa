import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath, describeWithData } from '../../core-geometry/test/support/shared-data';
import { readOsm } from '../src';

const osmium = (...args: string[]) => spawnSync('osmium', args, { maxBuffer: 1 << 28 });
const hasOsmium = !osmium('--version').error;

describeWithData('real extracts', () => {
  test.skipIf(!hasOsmium).each(['monaco', 'krems'])(
    '%s is the same network in each PBF that osmium, if installed, makes of it',
    async (name) => {
      const file = dataPath(`roads/${name}.osm.gz`);
      const network = await readOsm(readFileSync(file));
      expect(network.graph.edgeCount).toBeGreaterThan(1000);
      for (const args of [
        ['cat', '-f', 'pbf'],
        ['cat', '-f', 'pbf,pbf_dense_nodes=false,pbf_compression=none'],
        ['add-locations-to-ways', '--ignore-missing-nodes', '-f', 'pbf'],
      ]) {
        const other = await readOsm(osmium(...args, file).stdout);
        expect(JSON.stringify(other) === JSON.stringify(network), args.join(' ')).toBe(true);
      }
    },
  );
});
