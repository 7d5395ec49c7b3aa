import type { Steps } from '@tsp/internal';
import { Paths } from './paths';
import type { Problem } from './problem';

/** Nodes and edges that a full search looks at before it gives up: about a second's worth. */
const MOST_WORK = 3e8;
const FIRST_DEAD_ENDS = 30;
const GROWTH_OF_DEAD_ENDS = 1.3;

const [UNDECIDED, TAKEN, DROPPED] = [0, 1, 2];

interface Task {
  /** Only edges shorter than this may be used. */
  readonly limit: number;
  /** The share of the full work to spend. */
  readonly share: number;
  readonly random: () => number;
}

/**
 * Looks by backtracking for any cycle through all nodes, whatever its length. An early wrong choice
 * can hide all of them, so it starts afresh ever less often. `none` is a proof: one start tried
 * both ways of every choice.
 */
export function* anyCycle(problem: Problem, task: Task): Steps<Int32Array | 'none' | 'unknown'> {
  const { nodeCount, length, fixedEdges } = problem;
  const ends: number[] = [];
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < u; v++) if (length(u, v) < task.limit) ends.push(u, v);
    yield;
  }
  const choices = new Choices(nodeCount, ends);
  if (!choices.begin(fixedEdges)) return 'none';
  const start = choices.trail.length;
  const decisions: { edge: number; mark: number }[] = [];
  let deadEnds = 0;
  let allowed = FIRST_DEAD_ENDS;
  while (choices.taken < nodeCount) {
    if (choices.work > task.share * MOST_WORK) return 'unknown';
    if (deadEnds > allowed) {
      choices.undo(start);
      decisions.length = deadEnds = 0;
      allowed *= GROWTH_OF_DEAD_ENDS;
    }
    const edge = choices.mostUrgentEdge(task.random);
    decisions.push({ edge, mark: choices.trail.length });
    for (let holds = choices.decide(edge, TAKEN); !holds; deadEnds++) {
      const latest = decisions.pop();
      if (!latest) return 'none';
      choices.undo(latest.mark);
      holds = choices.decide(latest.edge, DROPPED);
    }
    yield;
  }
  const paths = new Paths(problem);
  choices.states.forEach((state, edge) => {
    if (state === TAKEN) paths.join(ends[2 * edge], ends[2 * edge + 1]);
  });
  return paths.close(length);
}

/** Which edges are taken and dropped, with all that follows from each node needing just two. */
class Choices {
  readonly states: Uint8Array;
  /** For each decided edge: the edge, and the far ends that its two nodes had before. */
  readonly trail: number[] = [];
  taken = 0;
  work = 0;

  private readonly edgesAt: number[][];
  private readonly takenAt: Uint8Array;
  private readonly undecidedAt: Int32Array;
  /** For the end of a path of taken edges, its other end. */
  private readonly farEnd: Int32Array;
  private readonly unsettled: number[] = [];

  constructor(
    nodeCount: number,
    private readonly ends: readonly number[],
  ) {
    this.states = new Uint8Array(ends.length / 2);
    this.edgesAt = Array.from({ length: nodeCount }, (): number[] => []);
    ends.forEach((node, index) => this.edgesAt[node].push(index >> 1));
    this.takenAt = new Uint8Array(nodeCount);
    this.undecidedAt = Int32Array.from(this.edgesAt, (edges) => edges.length);
    this.farEnd = Int32Array.from(this.edgesAt.keys());
  }

  /** Takes the fixed edges. False, here and below, if no cycle can follow. */
  begin(fixedEdges: Int32Array): boolean {
    for (let index = 0; index < fixedEdges.length; index += 2) {
      const edge = this.edgeBetween(fixedEdges[index], fixedEdges[index + 1]);
      if (edge === undefined) return false;
      if (this.states[edge] !== TAKEN && !this.set(edge, TAKEN)) return false;
    }
    this.edgesAt.forEach((_, node) => this.unsettled.push(node));
    return this.settle();
  }

  decide(edge: number, state: number): boolean {
    return this.set(edge, state) && this.settle();
  }

  undo(mark: number): void {
    const { trail, ends, farEnd } = this;
    this.unsettled.length = 0;
    while (trail.length > mark) {
      const farFromV = trail.pop() as number;
      const farFromU = trail.pop() as number;
      const edge = trail.pop() as number;
      const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
      this.undecidedAt[u]++;
      this.undecidedAt[v]++;
      if (this.states[edge] === TAKEN) {
        this.taken--;
        this.takenAt[u]--;
        this.takenAt[v]--;
        farEnd[farFromU] = u;
        farEnd[farFromV] = v;
      }
      this.states[edge] = UNDECIDED;
    }
  }

  /** An edge of the node with the least choice, toward its neighbour with the least. */
  mostUrgentEdge(random: () => number): number {
    const { undecidedAt, takenAt, ends } = this;
    const nodeCount = takenAt.length;
    let urgent = 0;
    let least = Infinity;
    for (let step = 0, node = Math.floor(random() * nodeCount); step < nodeCount; step++) {
      if (++node === nodeCount) node = 0;
      const choice = undecidedAt[node] - takenAt[node];
      if (takenAt[node] === 2 || choice >= least) continue;
      urgent = node;
      least = choice;
    }
    let best = 0;
    least = Infinity;
    for (const edge of this.edgesAt[urgent]) {
      if (this.states[edge] !== UNDECIDED) continue;
      const choice = undecidedAt[ends[2 * edge] ^ ends[2 * edge + 1] ^ urgent] + 2 * random();
      if (choice >= least) continue;
      best = edge;
      least = choice;
    }
    this.work += nodeCount + 50;
    return best;
  }

  private edgeBetween(u: number, v: number): number | undefined {
    this.work += this.edgesAt[u].length;
    return this.edgesAt[u].find(
      (edge) => (this.ends[2 * edge] ^ this.ends[2 * edge + 1] ^ u) === v,
    );
  }

  private set(edge: number, state: number): boolean {
    const { ends, farEnd, takenAt } = this;
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const [farFromU, farFromV] = [farEnd[u], farEnd[v]];
    if (state === TAKEN) {
      if (takenAt[u] === 2 || takenAt[v] === 2) return false;
      if (farFromU === v && this.taken < takenAt.length - 1) return false;
      this.taken++;
      takenAt[u]++;
      takenAt[v]++;
      farEnd[farFromU] = farFromV;
      farEnd[farFromV] = farFromU;
      this.unsettled.push(farFromU);
    }
    this.states[edge] = state;
    this.undecidedAt[u]--;
    this.undecidedAt[v]--;
    this.trail.push(edge, farFromU, farFromV);
    this.unsettled.push(u, v);
    this.work += 20;
    return true;
  }

  private settle(): boolean {
    const { takenAt, undecidedAt, states } = this;
    for (let node; (node = this.unsettled.pop()) !== undefined;) {
      if (takenAt[node] === 1 && this.taken < takenAt.length - 1) {
        // An edge between the two ends of a path would close it too soon.
        const closing = this.edgeBetween(node, this.farEnd[node]);
        if (closing !== undefined && states[closing] === UNDECIDED) this.set(closing, DROPPED);
      }
      const possible = takenAt[node] + undecidedAt[node];
      if (possible < 2) return false;
      if (undecidedAt[node] === 0 || (takenAt[node] < 2 && possible > 2)) continue;
      const state = takenAt[node] === 2 ? DROPPED : TAKEN;
      for (const edge of this.edgesAt[node]) {
        if (states[edge] === UNDECIDED && !this.set(edge, state)) return false;
      }
    }
    return true;
  }
}
