import {
  inlineExecutor,
  lengthFunction,
  TspError,
  type Kernel,
  type RunOptions,
} from '@tsp/core-geometry';
import { finishUnlessStopped, type Steps } from '@tsp/internal';
import { ConeSearch } from './cone-search';
import type { Layout } from './layout';
import { PaperRule } from './paper-rule';
import { ranges, type Range } from './ranges';
import { ScanSearch } from './scan-search';
import { BUSY, DONE, nodesPerStep, type Search } from './stretch-rule';
import type { Cone } from './types';

/** The stretch rule with its t, or the paper's with its E/N. */
export type Rule = { readonly stretch: number } | { readonly allowance: number };

interface Snapshot {
  readonly layout: Layout;
  readonly rule: Rule;
}

interface ArcChooser {
  keepArcs(slot: number, keep: (node: number) => void): Steps<void>;
  /** Those of the last call of `keepArcs`. */
  cones(): Cone[];
}

/** The arcs of a chunk's first `done` slots, as node pairs laid end to end. */
interface Part {
  readonly arcs: Int32Array;
  readonly done: number;
}

const MOST_ARCS = 50_000_000;
const LONGEST_CHUNK_MILLISECONDS = 500;

export function createSearch(layout: Layout, stretch: number): Search {
  const { surface } = layout;
  return surface ? new ConeSearch(layout, surface, stretch) : new ScanSearch(layout, stretch);
}

export function arcChooser(layout: Layout, rule: Rule): ArcChooser {
  if ('allowance' in rule) {
    if (!layout.surface) throw new TspError('unsupported', "the paper's rule needs cones");
    return new PaperRule(layout.surface, rule.allowance);
  }
  const search = createSearch(layout, rule.stretch);
  const length = lengthFunction(layout.instance);
  const perStep = nodesPerStep(layout.nodes.length);
  return {
    *keepArcs(slot, keep) {
      search.start(slot);
      for (let node, count = 1; (node = search.next()) !== DONE; count++) {
        if (node === BUSY || count % perStep === 0) yield;
        if (node === BUSY) continue;
        keep(node);
        search.addWitness(length(layout.nodes[slot], node));
      }
    },
    cones: () => search.cones(),
  };
}

/**
 * A chunk cannot be stopped, and some shapes make a node very slow. So a chunk that overruns hands
 * back the slots that it has not finished. That changes where they are done, never what they keep.
 */
export const arcKernel: Kernel<Snapshot, Range, Part> = {
  name: 'ray-elimination/kept-arcs',
  prepare({ layout, rule }) {
    const chooser = arcChooser(layout, rule);
    return ([start, end]) => {
      const deadline = performance.now() + LONGEST_CHUNK_MILLISECONDS;
      const arcs: number[] = [];
      for (let slot = start; slot < end; slot++) {
        const before = arcs.length;
        const steps = chooser.keepArcs(slot, (node) => arcs.push(layout.nodes[slot], node));
        do {
          if (performance.now() < deadline) continue;
          return { arcs: new Int32Array(arcs.slice(0, before)), done: slot - start };
        } while (!steps.next().done);
      }
      return { arcs: new Int32Array(arcs), done: end - start };
    };
  },
};

/** The arcs that the nodes keep, as lists of node pairs; `undefined` if stopped before the last. */
export async function keptArcs(
  layout: Layout,
  rule: Rule,
  { executor = inlineExecutor, signal, onProgress }: RunOptions,
): Promise<Int32Array[] | undefined> {
  const total = layout.nodes.length;
  const tooMany = new AbortController();
  const stop = signal ? AbortSignal.any([signal, tooMany.signal]) : tooMany.signal;
  const kept: Int32Array[] = [];
  let [finished, arcCount] = [0, 0];
  const take = ({ arcs, done }: Part): void => {
    kept.push(arcs);
    onProgress?.({ stage: 'rays', done: (finished += done), total });
    if ((arcCount += arcs.length / 2) > MOST_ARCS) tooMany.abort();
  };

  const snapshot = { layout, rule };
  let chunks = ranges(0, total, nodesPerChunk(snapshot));
  while (chunks.length > 0 && !stop.aborted) {
    const left: Range[][] = [];
    const slowSlots: number[] = [];
    await executor.run(arcKernel, snapshot, chunks, {
      signal: stop,
      onResult(part, index) {
        take(part);
        const [start, end] = chunks[index];
        if (part.done === 0) slowSlots.push(start);
        left.push(ranges(start + (part.done || 1), end, part.done / 2));
      },
    });
    // A node too slow for any chunk is done here, where it can be stopped midway.
    for (const slot of slowSlots) {
      if (stop.aborted) break;
      const arcs: number[] = [];
      const keep = (node: number): number => arcs.push(layout.nodes[slot], node);
      await finishUnlessStopped(arcChooser(layout, rule).keepArcs(slot, keep), stop);
      take({ arcs: new Int32Array(arcs), done: 1 });
    }
    chunks = left.flat();
  }
  if (!tooMany.signal.aborted) return stop.aborted ? undefined : kept;
  const limit = MOST_ARCS.toLocaleString('en-US');
  throw new TspError('infeasible', `more than ${limit} arcs would stay; allow more deviation`);
}

/** A node's work grows as its cones narrow, and with the number of nodes where it has none. */
function nodesPerChunk({ layout, rule }: Snapshot): number {
  if (!layout.surface) return Math.min(64, 200_000 / layout.nodes.length);
  if ('stretch' in rule) return Math.min(512, 10_000 * (rule.stretch - 1));
  return rule.allowance > 0 ? 64 : 1;
}
