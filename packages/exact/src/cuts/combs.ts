import type { Steps } from '@tsp/internal';
import { findEdge, otherEnd, spanningForest } from '../adjacency';
import { createCut, setKey, type Cut, type Domino } from './cut';
import { findDominoes, type Candidate } from './dominoes';
import { oddBorders, type Piece } from './odd-borders';
import { skeletonOf, type Skeleton, type Support } from './support';

const LEAST_VIOLATION = 0.01;
/** Handicaps large teeth, which make dense rows. */
const SLACK_PER_NODE = 0.002;
/** Each pass ranks the pieces with this much random noise, and so finds other cuts. */
const NOISE_BY_PASS = [0.01, 0.1];
/** A cut is passed over when the cuts before it cover its edges this often, on average. */
const MOST_OVERLAP = 3;

interface CombPiece extends Piece {
  /** Absent for a piece that is a single edge. */
  readonly candidate?: Candidate;
}

/** Combs, and the wider family of domino-parity cuts, that a connected support violates. */
export function* combCuts(
  support: Support,
  active: readonly Cut[],
  random: () => number,
): Steps<Cut[]> {
  const skeleton = skeletonOf(support);
  if (skeleton.nodeCount < 6) return [];
  const all = piecesOf(skeleton, yield* findDominoes(skeleton, active));
  const found = new Map<number, { pieces: CombPiece[]; score: number }>();
  for (const noise of NOISE_BY_PASS) {
    const ranks = all.map(({ slack, size }) => slack + noise * random() + SLACK_PER_NODE * size);
    const order = all.map((_, index) => index).sort((a, b) => ranks[a] - ranks[b]);
    const ranked = order.map((index) => all[index]);
    for (const border of yield* oddBorders(skeleton, ranked)) {
      if (border.slack > 1 - LEAST_VIOLATION) continue;
      const pieces = border.pieces.map((index) => ranked[index]);
      const size = pieces.reduce((sum, piece) => sum + piece.size, 0);
      const key = setKey(border.pieces.map((index) => order[index]));
      found.set(key, { pieces, score: (1 - border.slack) / Math.sqrt(size) });
    }
  }

  const builder = new CombBuilder(support, skeleton);
  const covered = new Int32Array(skeleton.x.length);
  const cuts: Cut[] = [];
  for (const { pieces } of [...found.values()].sort((a, b) => b.score - a.score)) {
    const edges = pieces.flatMap((piece) => piece.edges);
    if (edges.reduce((sum, edge) => sum + covered[edge], 0) > MOST_OVERLAP * edges.length) continue;
    for (const edge of edges) covered[edge]++;
    cuts.push(builder.cutFrom(pieces));
    yield;
  }
  return cuts;
}

function piecesOf({ x, ends }: Skeleton, candidates: readonly Candidate[]): CombPiece[] {
  const pieces: CombPiece[] = [];
  x.forEach((value, edge) => {
    if (value < 0.9) pieces.push({ edges: [edge], odd: false, slack: value, size: 1 });
    if (value > 0.1) pieces.push({ edges: [edge], odd: true, slack: 1 - value, size: 2 });
  });
  const onBorder = new Int32Array(ends.length).fill(-1);
  candidates.forEach((candidate, index) => {
    const { half, other, nested, slack, size } = candidate;
    for (const end of other.border) onBorder[end] = index;
    const edges = half.border
      .filter((end) => (nested ? onBorder[end] !== index : onBorder[end ^ 1] === index))
      .map((end) => end >> 1);
    if (size === 2 && edges.length === 1) return;
    pieces.push({ edges, odd: true, slack: Math.max(0, slack), size, candidate });
  });
  return pieces;
}

/** Carries pieces from the skeleton back to all nodes. A path is always cut at its first edge. */
class CombBuilder {
  private readonly forest: ReturnType<typeof spanningForest>;
  private readonly half: Uint8Array;
  private readonly made = new Map<CombPiece, Domino>();

  constructor(
    private readonly support: Support,
    private readonly skeleton: Skeleton,
  ) {
    this.forest = spanningForest(support.adjacency);
    this.half = new Uint8Array(skeleton.nodeCount);
  }

  cutFrom(pieces: readonly CombPiece[]): Cut {
    const { support, forest } = this;
    const crossed = new Uint8Array(support.x.length);
    for (const edge of pieces.flatMap((piece) => piece.edges)) {
      const [u, v] = this.skeleton.paths[edge];
      crossed[findEdge(support.adjacency, u, v)] ^= 1;
    }
    const inside = new Uint8Array(support.nodeCount);
    const handle: number[] = [];
    for (let index = 1; index < support.nodeCount; index++) {
      const node = forest.order[index];
      inside[node] = inside[otherEnd(support, forest.via[node], node)] ^ crossed[forest.via[node]];
      if (inside[node]) handle.push(node);
    }
    const dominoes = pieces.filter(({ odd }) => odd).map((piece) => this.dominoOf(piece));
    return createCut(support.nodeCount, handle, dominoes);
  }

  private dominoOf(piece: CombPiece): Domino {
    const domino =
      this.made.get(piece) ??
      (piece.candidate
        ? this.expand(piece.candidate)
        : { nodes: Int32Array.from(this.skeleton.paths[piece.edges[0]].slice(0, 2)), split: 1 });
    this.made.set(piece, domino);
    return domino;
  }

  private expand({ half: first, other, nested }: Candidate): Domino {
    const { half } = this;
    const { original, paths, ends, adjacency } = this.skeleton;
    const { offsets, targets, edges } = adjacency;
    for (const node of other.nodes) half[node] = 2;
    for (const node of first.nodes) half[node] = 1;
    const tooth = nested ? other.nodes : first.nodes.concat(other.nodes);
    const halves: number[][] = [[], []];
    for (const node of tooth) {
      const nodes = halves[half[node] - 1];
      nodes.push(original[node]);
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (half[targets[arc]] === 0 || ends[2 * edges[arc] + 1] !== node) continue;
        const path = paths[edges[arc]];
        for (let step = 1; step < path.length - 1; step++) nodes.push(path[step]);
      }
    }
    for (const node of tooth) half[node] = 0;
    return { nodes: Int32Array.from(halves[0].concat(halves[1])), split: halves[0].length };
  }
}
