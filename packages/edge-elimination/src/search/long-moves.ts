import { lowestBit } from '../sparse/working-graph';
import { UNSET } from '../unset';
import { BACKWARD, FORWARD, SLOTS, type PathSystem } from './path-system';
import type { ShortMoves } from './short-moves';

const ENDS = 2 * SLOTS;
/** With more ways on than this, longer moves seldom refute enough of them to pay. */
export const MOST_CHOICES = 3;
const STEPS_PER_CALL = 300;
/** A move is followed while it is no further behind than this many times the longest choice. */
const CREDIT_FACTOR = 1.3;

/**
 * Sequential k-opt moves through an edge v → w about to be added, for all choices of w at once.
 * From the loose end v, a step joins the loose end to an end of a known edge and cuts that edge;
 * joining the last loose end to w closes the move. Ends are numbered as in `ShortMoves`.
 */
export class LongMoves {
  /** For each choice and slot, the gain that a move must beat there to refute it. The caller fills this in. */
  readonly hurdles = new Float64Array((MOST_CHOICES + 1) * SLOTS);
  private readonly lowestHurdles = new Float64Array(SLOTS);
  private readonly joinedTo = new Int32Array(ENDS + 2);
  private choices = 0;
  private credit = UNSET;
  private steps = 0;

  constructor(
    private readonly system: PathSystem,
    private readonly short: ShortMoves,
  ) {}

  /**
   * The set of choices that no move of up to `cuts` known edges refutes. `ShortMoves` must have just
   * tabulated v. `longest` is the longest of the choices.
   */
  filter(v: number, choiceCount: number, longest: number, cuts: number): number {
    this.credit = CREDIT_FACTOR * longest;
    this.choices = (1 << choiceCount) - 1;
    this.lowerHurdles();
    this.steps = STEPS_PER_CALL;
    const { count } = this.short;
    this.step(v, 2 * count, 0, 1 << count, cuts);
    this.system.work += (STEPS_PER_CALL - this.steps) * count;
    return this.choices;
  }

  private lowerHurdles(): void {
    const { hurdles, lowestHurdles } = this;
    const { size } = this.system;
    for (let slot = 0; slot < size; slot++) lowestHurdles[slot] = Infinity;
    for (let bits = this.choices; bits !== 0; bits &= bits - 1) {
      const start = SLOTS * lowestBit(bits);
      for (let slot = 0; slot < size; slot++) {
        if (hurdles[start + slot] < lowestHurdles[slot])
          lowestHurdles[slot] = hurdles[start + slot];
      }
    }
  }

  private step(slot: number, looseEnd: number, gain: number, cut: number, cutsLeft: number): void {
    const { ends, savings, count, firstEdge } = this.short;
    const { table, next, arcs } = this.system;
    const { joinedTo, lowestHurdles } = this;
    const ahead = arcs[FORWARD + slot] < 0 ? -1 : next[FORWARD + slot];
    const behind = arcs[BACKWARD + slot] < 0 ? -1 : next[BACKWARD + slot];
    const reach = gain + this.credit;
    if (this.steps-- <= 0) return;
    for (let end = 0; end < 2 * count; end++) {
      const to = ends[end];
      const join = table[SLOTS * slot + to];
      // The edge on trial tends to be long, so it is worth going further to cut it.
      if (join >= (end >> 1 === firstEdge ? reach + savings[firstEdge] : reach)) continue;
      if ((cut >>> (end >> 1)) & 1 || to === slot || to === ahead || to === behind) continue;
      const newGain = gain - join + savings[end >> 1];
      const newCut = cut | (1 << (end >> 1));
      const loose = ends[end ^ 1];
      joinedTo[looseEnd] = end;
      joinedTo[end] = looseEnd;
      if (newGain > lowestHurdles[loose] && this.closesTour(end ^ 1, newCut))
        this.refute(loose, newGain);
      if (cutsLeft > 1 && this.choices !== 0)
        this.step(loose, end ^ 1, newGain, newCut, cutsLeft - 1);
      if (this.choices === 0) return;
    }
  }

  /** Whether joining this last end to w gives one cycle. Edge `count` is v → w. */
  private closesTour(lastEnd: number, cut: number): boolean {
    const { joinedTo } = this;
    const w = 2 * this.short.count + 1;
    joinedTo[lastEnd] = w;
    // Walk each stretch between two cuts, and strike off the cut that it starts from.
    let unwalked = cut;
    let end = w;
    do {
      const edge = end >> 1;
      if (end & 1) {
        unwalked &= ~(1 << edge);
        end = joinedTo[2 * lowestBit(end === w ? cut : cut & (-2 << edge))];
      } else {
        // The walk set out along the first stretch, so it never enters that one backward.
        const previous = 31 - Math.clz32(cut & ((1 << edge) - 1));
        unwalked &= ~(1 << previous);
        end = joinedTo[2 * previous + 1];
      }
    } while (end !== w);
    return unwalked === 0;
  }

  private refute(slot: number, gain: number): void {
    for (let bits = this.choices; bits !== 0; bits &= bits - 1) {
      if (gain > this.hurdles[SLOTS * lowestBit(bits) + slot]) this.choices &= ~(bits & -bits);
    }
    this.lowerHurdles();
  }
}
