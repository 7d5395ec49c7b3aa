import { readFileSync, writeFileSync } from 'node:fs';
import { peerPath, runPeer, scratchPath } from '../measure';
import { figure } from './tsplib';

export interface Trial {
  readonly length: number;
  readonly seconds: number;
}

/** One run of LKH-3 with its defaults. */
export function runLkh(path: string): Trial {
  const parameters = scratchPath('one-run.par');
  writeFileSync(parameters, `PROBLEM_FILE = ${path}\nRUNS = 1\nSEED = 1\n`);
  const { output, seconds } = runPeer(peerPath('LKH'), [parameters]);
  return { length: figure(output, /Cost\.min = (\d+)/), seconds };
}

/** One run of Nagata's GA-EAX ("Normal"), with 100 members and 30 children. */
export function runGaEax(path: string): Trial {
  // Its reader needs a space on both sides of each colon.
  writeFileSync(scratchPath('spaced.tsp'), readFileSync(path, 'utf8').replaceAll(/ *: */g, ' : '));
  const { output, seconds } = runPeer(peerPath('GA_EAX'), ['1', 'ga', '100', '30', 'spaced.tsp']);
  return { length: figure(output, /val = (\d+)/), seconds };
}
