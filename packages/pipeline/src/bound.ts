import { TspError, type Instance, type RunOptions } from '@tsp/core-geometry';
import {
  checkInstance,
  checkNode,
  checkOptions,
  invalid,
  pause,
  refuseIfCutOff,
  withDeadline,
  wrongArgument,
} from '@tsp/internal';
import {
  METHODS,
  STOPPED,
  type BoundMethod,
  type MethodOptions,
  type Outcome,
} from './bound-methods';

export type { BoundMethod } from './bound-methods';

export interface BoundOptions extends RunOptions {
  /** These run however long they take. Default: all that apply and are quick at this size. */
  readonly methods?: readonly BoundMethod[] | 'all';
  /** For `savings`, which otherwise finds the best, and `clarke-wright`, which takes node 0. */
  readonly depot?: number;
  /** @deprecated Give `timeLimit`. The seconds until `signal` will abort, to plan by. */
  readonly plannedSeconds?: number;
}

export interface MethodResult {
  readonly method: BoundMethod;
  readonly kind: 'lower' | 'upper';
  readonly value: number;
  /** The depot, or the deleted node, that gives the value. */
  readonly node?: number;
  readonly seconds: number;
  /** False if it was cut short: the value is valid, but may be weaker. */
  readonly finished: boolean;
  /** @deprecated Read `finished`. Also set if the run was stopped and the method ended anyway. */
  readonly stopped?: true;
}

export interface Bounds {
  /** The best of each kind; infinite if no method of that kind gave one. */
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly methods: readonly MethodResult[];
  readonly skipped: readonly { readonly method: BoundMethod; readonly reason: string }[];
  /** False if a signal or the time limit cut a method short, or left one out. */
  readonly finished: boolean;
  readonly guarantee: { readonly kind: 'interval'; readonly sentence: string };
}

const ALL = Object.keys(METHODS) as BoundMethod[];
/** A first tour of this many nodes takes about half a second. */
const QUICK_TOUR_NODES = 20_000;

/** Bounds the length of an optimal tour or path from below and above, by several methods. */
export async function bound(instance: Instance, options: BoundOptions = {}): Promise<Bounds> {
  checkRequest(instance, options);
  refuseIfCutOff(instance);
  const { depot, methods: wanted = 'all', plannedSeconds = Infinity } = options;
  const chosen = ALL.filter((name) => wanted === 'all' || wanted.includes(name));
  const methods: MethodResult[] = [];
  const skipped: Bounds['skipped'][number][] = [];

  const obstacleTo = (method: BoundMethod, settings: MethodOptions): string | undefined => {
    const { kind, needs, quickUpTo } = METHODS[method];
    const unmet = needs.find((need) => !need.isMet(instance));
    if (unmet) return unmet.otherwise;
    const isSlow = instance.nodeCount > quickUpTo(instance, settings);
    if (isSlow && !options.methods) return 'that would take long on this many nodes';
    // Even a stopped run gives one bound of each kind, unless that would keep its caller waiting.
    const isLate = kind === 'upper' && instance.nodeCount > QUICK_TOUR_NODES;
    const isSpare = isLate || methods.some((done) => done.kind === kind);
    return settings.signal?.aborted && isSpare ? STOPPED : undefined;
  };

  await withDeadline(options, async ({ signal, onProgress, executor }, secondsLeft) => {
    for (const method of chosen) {
      // Lets a timer that is already due abort the signal.
      if (options.signal || secondsLeft() < Infinity) await pause();
      const share = method === chosen.at(-1) ? 1 : 0.5;
      const planned = Math.min(plannedSeconds / 2, share * secondsLeft());
      const settings = { signal, onProgress, executor, depot, plannedSeconds: planned };
      const start = performance.now();
      const outcome = obstacleTo(method, settings) ?? (await attempt(method, instance, settings));
      const seconds = Math.round(performance.now() - start) / 1000;
      if (typeof outcome === 'string') skipped.push({ method, reason: outcome });
      else {
        const { kind } = METHODS[method];
        methods.push({
          method,
          kind,
          ...outcome,
          seconds,
          ...((signal.aborted || !outcome.finished) && { stopped: true }),
        });
      }
    }
  });
  const values = (kind: MethodResult['kind']): number[] =>
    methods.filter((result) => result.kind === kind).map((result) => result.value);
  const [lowerBound, upperBound] = [Math.max(...values('lower')), Math.min(...values('upper'))];
  const finished =
    methods.every((result) => result.finished) && skipped.every(({ reason }) => reason !== STOPPED);
  const sentence = sentenceFor(instance.route?.open ? 'path' : 'tour', lowerBound, upperBound);
  const guarantee = { kind: 'interval', sentence } as const;
  return { lowerBound, upperBound, methods, skipped, finished, guarantee };
}

/** A heuristic that finds no tour, or one too long to add up exactly, takes no other bound with it. */
async function attempt(
  method: BoundMethod,
  instance: Instance,
  settings: MethodOptions,
): Promise<Outcome> {
  try {
    return await METHODS[method].run(instance, settings);
  } catch (error) {
    if (!(error instanceof TspError)) throw error;
    if (error.code === 'stopped') return STOPPED;
    if (error.code === 'not-found' || error.code === 'unsupported') return error.reason;
    throw error;
  }
}

function sentenceFor(route: string, low: number, high: number): string {
  if (low === high) return `An optimal ${route} has length ${low}.`;
  const limits = [
    low > -Infinity && `at least ${shortened(low, Math.floor)}`,
    high < Infinity && `at most ${shortened(high, Math.ceil)}`,
  ];
  const known = limits.filter(Boolean).join(' and ');
  return known ? `An optimal ${route} has length ${known}.` : 'No bound was found.';
}

/** About seven digits, rounded outward so that the sentence stays true. */
function shortened(value: number, outward: (value: number) => number): number {
  if (Number.isInteger(value)) return value;
  const scale = 10 ** Math.min(20, Math.max(0, 6 - Math.floor(Math.log10(Math.abs(value)))));
  return outward(value * scale) / scale;
}

function checkRequest(instance: Instance, options: BoundOptions): void {
  checkInstance(instance);
  checkOptions(options);
  const { methods = 'all', depot = 0, plannedSeconds = 0 } = options;
  if (instance.nodeCount === 0) invalid('the instance has no nodes');
  checkNode(depot, instance.nodeCount, 'depot');
  if (!(plannedSeconds >= 0)) wrongArgument('plannedSeconds', '0 or more', plannedSeconds);
  if (methods === 'all') return;
  if (!Array.isArray(methods)) wrongArgument('methods', "a list of names, or 'all'", methods);
  for (const method of methods as BoundMethod[]) {
    if (!ALL.includes(method)) invalid(`unknown method ${method}; use ${ALL.join(', ')}`);
    const unmet = METHODS[method].needs.find((need) => !need.isMet(instance));
    if (unmet) throw new TspError('unsupported', `the method ${method} needs ${unmet.what}`);
  }
}
