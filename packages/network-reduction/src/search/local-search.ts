import type { Steps } from '@tsp/internal';
import type { Frontier, Solution } from '../frontier';
import { Design } from '../graph/design';
import { NONE } from '../graph/mutable-graph';
import { withPartners, type Link } from '../problem';
import { Editor, type Terrain } from './editor';
import { Refusals } from './refusals';
import { drop, merge, MOVES, type Move } from './moves';

/** In prices of a link: how far a sample of the trees may mislead about a move. */
/** The share of the random edits that are looked at though they were refused before. */
const RETRIED = 0.1;
const DOUBT = 0.5;
/** Looking up distances and drafting a move, in the unit of the design's work. */
const WORK_PER_MOVE = 40;
const WORK_PER_STEP = 1e5;

/** Lowers `price` × links + weighted total by moves, and shows the frontier every network it meets. */
export class LocalSearch {
  /** What one link costs: the paper's F. */
  price = 1;
  /** In prices of a link, the mean loss that a move is forgiven. */
  temperature = 0;
  moves = 0;
  /** The moves that were not looked at, since they had been refused before. */
  skipped = 0;
  private readonly editor: Editor;
  private readonly startExcess: number;
  private readonly startWork: number;
  private readonly refusals: Refusals;
  private retried = 1;
  private nextPause = 0;

  /** Starts from `links`, which must keep every commodity of the frontier's problem within its limit. */
  static *create(links: readonly Link[], terrain: Terrain, frontier: Frontier): Steps<LocalSearch> {
    const problem = { ...frontier.problem, links: withPartners(frontier.problem, links) };
    const design = yield* Design.create(problem, 16 + Math.ceil(links.length / 4));
    return new LocalSearch(design, terrain, frontier);
  }

  private constructor(
    private readonly design: Design,
    private readonly terrain: Terrain,
    private readonly frontier: Frontier,
  ) {
    const { from, to, weight, shortest } = frontier.problem.commodities;
    this.editor = new Editor(design, terrain, frontier.problem);
    this.refusals = new Refusals(design.size);
    this.startWork = terrain.distances.work;
    this.startExcess = weight.reduce(
      (sum, each, index) =>
        sum + each * (design.distance(from[index], to[index]) - shortest[index]),
      0,
    );
  }

  get size(): number {
    return this.design.size;
  }

  get excess(): number {
    return this.startExcess + this.design.growth;
  }

  get work(): number {
    const lookUps = this.terrain.distances.work - this.startWork;
    return this.design.work + lookUps + WORK_PER_MOVE * this.moves;
  }

  solution(): Solution {
    return { links: this.design.links(), excess: this.excess };
  }

  /** Tries to drop every link, and to merge every junction into each neighbour. */
  *thin(): Steps<void> {
    this.editor.backward = this.editor.bothWays = false;
    this.retried = 1;
    for (const { from, to } of this.design.links()) {
      if (this.design.has(from, to)) this.attempt(merge, from, to);
      if (this.design.has(from, to)) this.attempt(merge, to, from);
      if (this.design.has(from, to)) this.attempt(drop, from, to);
      if (this.isPauseDue()) yield;
    }
  }

  *tryRandomMoves(count: number, moves = MOVES): Steps<void> {
    const { editor, design } = this;
    const { random, directed } = editor;
    this.retried = RETRIED;
    for (const end = this.moves + count; this.moves < end && design.size > 0;) {
      const u = design.nodeAt(random());
      if (u === NONE) continue;
      editor.backward = directed && random() < 0.5;
      const v = editor.pick(editor.after(u));
      if (v === NONE) continue;
      editor.bothWays = directed && design.has(u, v) && design.has(v, u) && random() < 0.6;
      this.attempt(moves[Math.floor(random() * moves.length)], u, v);
      if (this.isPauseDue()) yield;
    }
  }

  private isPauseDue(): boolean {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + WORK_PER_STEP;
    return true;
  }

  private attempt(move: Move, u: number, v: number): void {
    const { design, editor, price } = this;
    const before = design.size;
    this.moves++;
    move(editor, u, v);
    editor.tidy();
    const forgiven = -this.temperature * Math.log(1 - editor.random());
    const allowance = price * (before - design.size + forgiven);
    // No move can gain more than the whole excess.
    if (allowance < -Math.max(0, this.excess)) return design.rollBack();
    const mark = design.mark();
    const wasRefused = this.refusals.costOf(mark) > allowance + DOUBT * price;
    if (wasRefused && editor.random() > this.retried) {
      this.skipped++;
      design.rollBack();
    } else if (design.tryCommit({ allowance, doubt: DOUBT * price })) {
      this.frontier.offer(design.size, this.excess, () => design.links());
    } else this.refusals.note(mark, design.estimate);
  }
}
