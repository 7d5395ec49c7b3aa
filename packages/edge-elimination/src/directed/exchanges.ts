import { MOST_ARCS, type ArcSystem } from './arc-system';

/**
 * The moves that cut an arc v → w about to be added and reverse nothing, worked out once for all
 * choices of w. Arc i runs from tᵢ to hᵢ, counted in tour order from w round to v.
 *
 *   three arcs, i < j:      v → hᵢ   tᵢ → hⱼ   tⱼ → w             two stretches change places
 *   four arcs, i < j < k:   v → hⱼ   tᵢ → hₖ   tₖ → hᵢ   tⱼ → w   the double bridge
 *
 * The first is the main theorem's exchange, and moves a node or a path when two of its arcs meet.
 * Sound because each drives every stretch once and in its old direction, whatever fills the gaps.
 */
export class Exchanges {
  private count = 0;
  private readonly tails = new Int32Array(MOST_ARCS);
  private readonly heads = new Int32Array(MOST_ARCS);
  private readonly savings = new Float64Array(MOST_ARCS);
  /** For each j, the best gain of a move that ends with tⱼ → w, but for the two arcs at w. */
  private readonly gains = new Float64Array(MOST_ARCS);
  private readonly fromV = new Float64Array(MOST_ARCS);

  constructor(
    private readonly system: ArcSystem,
    private readonly tolerance: number,
  ) {}

  /** For an arc of port v, next after slot `behind`. For an entrance, all of the above is mirrored. */
  tabulate(v: number, behind: number): void {
    const { system, tails, heads, savings, gains, fromV } = this;
    const { ports, next } = system;
    const side = v & 1;
    let count = 0;
    let slot = behind;
    do {
      slot = next[2 * slot + side];
      if (system.savings[slot] === -Infinity) continue;
      tails[count] = ports[2 * slot + side];
      heads[count] = ports[2 * slot + (side ^ 1)];
      savings[count] = system.savings[slot];
      fromV[count] = savings[count] - system.length(v, heads[count]);
      gains[count++] = -Infinity;
    } while (slot !== behind);
    this.count = count;
    system.work += count * count;

    for (let i = 0; i < count - 1; i++) {
      let bestSwap = -Infinity;
      for (let j = count - 1; j > i; j--) {
        const onward = savings[j] - system.length(tails[i], heads[j]);
        const gain = Math.max(fromV[i] + onward, fromV[j] + bestSwap);
        if (gain > gains[j]) gains[j] = gain;
        bestSwap = Math.max(bestSwap, onward + savings[i] - system.length(tails[j], heads[i]));
      }
    }
  }

  /** Whether a move gains, if the arc ends at port w and cutting it saves this much. */
  refute(w: number, saving: number): boolean {
    const { system, tails, gains } = this;
    const credit = saving - this.tolerance;
    system.work += this.count;
    for (let j = 1; j < this.count; j++)
      if (credit + gains[j] > system.length(w, tails[j])) return true;
    return false;
  }
}
