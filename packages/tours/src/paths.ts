import type { LengthFunction } from '@tsp/core-geometry';
import type { Problem } from './problem';

/** Disjoint paths that grow into a tour. They begin as the fixed edges and single nodes. */
export class Paths {
  /** How many paths there are. */
  count: number;
  /** Two slots for each node; -1 where empty. */
  private readonly links: Int32Array;
  /** For the end of a path, its other end. */
  private readonly farEnd: Int32Array;
  private readonly firstHelper: number;

  constructor({ nodeCount, fixedEdges, firstHelper }: Problem) {
    this.firstHelper = firstHelper;
    this.count = nodeCount;
    this.links = new Int32Array(2 * nodeCount).fill(-1);
    this.farEnd = new Int32Array(nodeCount).map((_, node) => node);
    for (let index = 0; index < fixedEdges.length; index += 2) {
      this.join(fixedEdges[index], fixedEdges[index + 1]);
    }
  }

  /** The nodes that can take another edge. */
  ends(): Int32Array {
    return this.farEnd.map((_, node) => node).filter((node) => this.isEnd(node));
  }

  /** The ends that are stops, and not the helper of a path. */
  looseEnds(): Int32Array {
    return this.ends().filter((node) => node < this.firstHelper);
  }

  farEndOf(end: number): number {
    return this.farEnd[end];
  }

  /** Joins the paths of some ends, one end for each, always to the nearest of the next few. */
  chain(waiting: Int32Array, length: LengthFunction, compared: number): void {
    const { farEnd } = this;
    let tip = waiting[0];
    for (let done = 1; done < waiting.length; done++) {
      let best = done;
      let bestEnd = waiting[done];
      let least = Infinity;
      for (let index = done; index < Math.min(waiting.length, done + compared); index++) {
        for (let side = 0; side < 2; side++) {
          const end = side === 0 ? waiting[index] : farEnd[waiting[index]];
          const distance = length(tip, end);
          if (distance >= least) continue;
          best = index;
          bestEnd = end;
          least = distance;
        }
      }
      waiting[best] = waiting[done];
      const next = farEnd[bestEnd];
      this.join(tip, bestEnd);
      tip = next;
    }
  }

  /** The one or two paths that are left, closed to a cycle in the shorter way. */
  close(length: LengthFunction): Int32Array {
    const one = this.through(0);
    if (this.count === 1) return Int32Array.from(one);
    const [first, last] = [one[0], one[one.length - 1]];
    const other = this.through(this.ends().filter((end) => end !== first && end !== last)[0]);
    const [head, tail] = [other[0], other[other.length - 1]];
    const backwards = length(last, tail) + length(head, first);
    if (backwards < length(last, head) + length(tail, first)) other.reverse();
    return Int32Array.from(one.concat(other));
  }

  /** Adds an edge if it joins the ends of two different paths. */
  join(u: number, v: number): boolean {
    const { links, farEnd } = this;
    if (!this.isEnd(u) || !this.isEnd(v) || farEnd[u] === v) return false;
    links[links[2 * u] < 0 ? 2 * u : 2 * u + 1] = v;
    links[links[2 * v] < 0 ? 2 * v : 2 * v + 1] = u;
    const [farFromU, farFromV] = [farEnd[u], farEnd[v]];
    farEnd[farFromU] = farFromV;
    farEnd[farFromV] = farFromU;
    this.count--;
    return true;
  }

  /** The path that holds a node, from end to end. */
  through(node: number): number[] {
    const { links } = this;
    const walk = (first: number): number[] => {
      const visited: number[] = [];
      for (let from = node, at = first; at >= 0;) {
        visited.push(at);
        const next = links[links[2 * at] === from ? 2 * at + 1 : 2 * at];
        from = at;
        at = next;
      }
      return visited;
    };
    return walk(links[2 * node])
      .reverse()
      .concat(node, walk(links[2 * node + 1]));
  }

  private isEnd(node: number): boolean {
    return this.links[2 * node + 1] < 0;
  }
}
