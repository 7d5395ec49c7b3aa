import { appendFileSync, rmSync, statSync } from 'node:fs';
import { dataPath, peerPath, runPeer, scratchPath } from '../measure';
import type { Cell, Table } from '../table';

const READ = `
import { createReadStream } from 'node:fs';
const { readOsm } = await import(process.argv[1]);
const { links } = await readOsm(() => createReadStream(process.argv[2], { highWaterMark: 1 << 20 }));
console.log(JSON.stringify({ links: links.ends.length / 2, megabytes: process.resourceUsage().maxRSS / 1024 }));
`;

/**
 * A large file made of copies of a real extract, each with ids of its own. Past the first
 * `withRoads` copies, the ways are no roads.
 */
function tiledMap(osmium: string, copies: number, withRoads: number): string {
  const extract = dataPath('roads/north-bayreuth.osm.gz');
  const lines = runPeer(osmium, ['cat', extract, '-f', 'opl,add_metadata=false']).output.split(
    '\n',
  );
  const [text, file] = ['opl', 'osm.pbf'].map((type) => scratchPath(`tiles-${copies}.${type}`));
  for (const kind of ['n', 'w']) {
    // A copy's number goes before each id, which keeps the file sorted.
    const template = lines
      .filter((line) => line[0] === kind)
      .join('\n')
      .replace(
        /(^[nw]|[N,]n)(\d+)/gm,
        (_, mark: string, id: string) => `${mark}\0${id.padStart(10, '0')}`,
      );
    const roadless = template.replaceAll('highway=', 'waterway=');
    for (let copy = 1; copy <= copies; copy++) {
      appendFileSync(
        text,
        `${(copy <= withRoads ? template : roadless).replaceAll('\0', String(copy))}\n`,
      );
    }
  }
  runPeer(osmium, ['cat', text, '-f', 'pbf,add_metadata=false', '-O', '-o', file]);
  rmSync(text);
  return file;
}

export function pbf(): Table {
  const osmium = peerPath('OSMIUM');
  const row = (copies: number, withRoads: number): Cell[] => {
    const file = tiledMap(osmium, copies, withRoads);
    const ours = runPeer(process.execPath, [
      '--input-type=module',
      '-e',
      READ,
      import.meta.resolve('@tsp/io-osm'),
      file,
    ]);
    const { links, megabytes } = JSON.parse(ours.output) as { links: number; megabytes: number };
    const cat = runPeer(osmium, ['cat', file, '-O', '-o', scratchPath('copy.osm.pbf')]).seconds;
    const scan = runPeer(osmium, ['fileinfo', '-e', file]).seconds;
    return [
      `${copies}, ${withRoads} with roads`,
      statSync(file).size / 1e6,
      links,
      ours.seconds,
      megabytes,
      cat,
      ours.seconds / cat,
      scan,
    ];
  };
  return {
    title: 'Reading PBF',
    method:
      'A process that reads a file into a network for cars, on one thread. The files are copies of an extract of 58,631 nodes and 7,801 ways; the second has the same roads in three times the data. `osmium cat` copies the file to PBF and `osmium fileinfo -e` only decodes it, both on all cores.',
    columns: [
      'Copies',
      'File, MB',
      'Links',
      'Seconds',
      'Memory, MB',
      'osmium cat',
      'Ratio',
      'osmium fileinfo',
    ],
    rows: [row(50, 50), row(150, 50)],
  };
}
