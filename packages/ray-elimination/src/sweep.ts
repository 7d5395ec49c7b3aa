import FlatQueue from 'flatqueue';
import { isLeaf } from '@tsp/internal';
import { squaredGap, type CapsuleTree } from './capsules';
import { Gaps } from './gaps';
import { View } from './view';

/** The part of the map that a node's kept arcs shade. It may grow during a sweep, never shrink. */
export interface Shade {
  /** Whether the point that the view last located is in shade. */
  covers(view: View): boolean;
  /** Closes the bearings on which every point at `distance` or beyond is in shade. */
  close(gaps: Gaps, distance: number): void;
  /** True only if a rectangle, and all that lies behind it, is in shade. */
  hides?(rectangle: Float64Array): boolean;
}

/** Narrowing the gaps costs about as much as a few boxes, so it is not done for each. */
const BOXES_BETWEEN_CLOSINGS = 12;

/**
 * Visits the unshaded points around a node, nearest first. A box that no gap shows is never
 * opened, so the sweep ends early even on the hull, where the outward gap never closes.
 */
export class Sweep {
  readonly view: View;
  private readonly gaps = new Gaps();
  /** Slots, and boxes as negative numbers, by squared chord. */
  private readonly queue = new FlatQueue<number>();
  private readonly rectangle = new Float64Array(4);
  private origin = 0;
  private opened = 0;

  constructor(
    private readonly tree: CapsuleTree,
    radius: number,
    private readonly shade: Shade,
  ) {
    this.view = new View(tree, radius);
  }

  start(slot: number): void {
    this.origin = slot;
    this.opened = 0;
    this.view.centreOn(slot);
    this.gaps.openAll();
    this.queue.clear();
    this.queue.push(-1, 0);
  }

  /** The nearest unshaded node not yet visited, or -1. The view is left on it. */
  next(): number {
    const { queue, view, gaps, shade } = this;
    while (queue.length > 0 && gaps.count > 0) {
      const squaredChord = queue.peekValue() as number;
      const entry = queue.pop() as number;
      if (entry >= 0) {
        view.locate(entry);
        if (!shade.covers(view)) return this.tree.nodes[entry];
        continue;
      }
      if (squaredChord > 0) {
        view.outline(-entry, this.rectangle);
        if (!gaps.mayShow(this.rectangle) || shade.hides?.(this.rectangle)) continue;
        if (++this.opened % BOXES_BETWEEN_CLOSINGS === 0) {
          shade.close(gaps, view.leastDistance(squaredChord));
        }
      }
      this.open(-entry);
    }
    return -1;
  }

  private open(box: number): void {
    const { queue, view, tree } = this;
    if (!isLeaf(tree, box)) {
      queue.push(-2 * box, squaredGap(tree, 2 * box, view.origin));
      queue.push(-2 * box - 1, squaredGap(tree, 2 * box + 1, view.origin));
      return;
    }
    for (let slot = tree.spans[2 * box]; slot < tree.spans[2 * box + 1]; slot++) {
      if (slot === this.origin) continue;
      view.locate(slot);
      if (!this.shade.covers(view)) queue.push(slot, view.squaredChord);
    }
  }
}
