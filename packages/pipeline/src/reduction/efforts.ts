import type { Instance } from '@tsp/core-geometry';
import { localPass, lpPass, OPENING, tourPass } from './passes';
import type { Plan, ReduceEffort } from './types';

export const EFFORTS: readonly ReduceEffort[] = ['fast', 'normal', 'deep', 'max'];

export const ROUND_STAGE = 'reduced costs';

/** From here on an LP pass takes minutes. It goes second, so that an early stop is close to `deep`. */
const LOCAL_FIRST_NODES = 2000;

/** Fewer edges leave the local rules fewer cases, and their fixed edges strengthen the next LP. */
const ROUND = [
  lpPass('lp', { stage: ROUND_STAGE, workPerNode: 0.05, leastWork: 10 }),
  localPass('local', 'deep'),
];

/**
 * No local rule bites on a complete directed graph, since none may reverse a part of the tour. So
 * every effort starts from a tour and a bound. Each is the one before it, and these passes.
 */
const DIRECTED = {
  fast: [
    tourPass('quick tour', 16),
    lpPass('quick lp', { stage: 'first bound', workPerNode: 0.002, leastWork: 0.1, hints: false }),
    localPass('fast local', 'fast'),
  ],
  normal: [
    tourPass('tour', 100),
    lpPass('cutting lp', { stage: 'cutting planes', workPerNode: 0.035, leastWork: 2 }),
    localPass('normal local', 'normal'),
  ],
  deep: [
    lpPass('branching lp', { stage: 'branching', workPerNode: 0.05, leastWork: 6 }),
    localPass('deep local', 'deep'),
  ],
  max: [],
};

/** Each pass keeps all optimal tours, so each may take the last one's edges as given. */
export function planFor({ symmetric, nodeCount }: Instance, effort: ReduceEffort): Plan {
  const repeated = effort === 'max' ? ROUND : [];
  if (!symmetric) {
    const efforts = EFFORTS.slice(0, EFFORTS.indexOf(effort) + 1);
    return { once: efforts.flatMap((each) => DIRECTED[each]), repeated };
  }
  if (effort !== 'max') return { once: [localPass(OPENING, effort)], repeated };
  const once = [
    localPass(OPENING, 'normal'),
    ...(nodeCount < LOCAL_FIRST_NODES ? [] : [localPass('deep local', 'deep')]),
    tourPass('tour', 50),
  ];
  return { once, repeated };
}
