import { releaseCommand, runTsp } from '../measure';
import type { Table } from '../table';
import { instancePath, type Summary } from './reduce';

const RUNS = [
  ['u1060', 'normal'],
  ['nrw1379', 'normal'],
  ['u1817', 'normal'],
  ['pr1002', 'deep'],
];

export function besideRelease(): Table {
  const release = releaseCommand();
  return {
    title: 'Elimination beside the last release',
    method: "Two threads. CPU time is the whole process's. `TSP_RELEASE` names the release.",
    columns: ['Run', 'Edges', 'Release', 'CPU s', 'Release, CPU s', 'Times as fast'],
    rows: RUNS.map(([name, effort]) => {
      const args = ['reduce', instancePath(name), '--effort', effort, '--threads', '2'];
      const [now, then] = [runTsp<Summary>(args), runTsp<Summary>(args, release)];
      return [
        `${name}, \`${effort}\``,
        now.summary.edges,
        then.summary.edges,
        now.cpuSeconds,
        then.cpuSeconds,
        then.cpuSeconds / now.cpuSeconds,
      ];
    }),
  };
}
