import { lengthFunction, type LengthFunction } from '@tsp/core-geometry';
import type { Layout } from './layout';
import { DONE, requiredGain, serves, type Search } from './stretch-rule';
import type { Cone } from './types';

/** The stretch rule for any lengths: each witness strikes nodes from a list of all. */
export class ScanSearch implements Search {
  private readonly length: LengthFunction;
  private readonly nodes: Int32Array;
  private readonly waiting: Int32Array;
  private readonly directLengths: Float64Array;
  private waitingCount = 0;
  private origin = 0;
  private current = -1;

  constructor(
    { instance, nodes }: Layout,
    private readonly stretch: number,
  ) {
    this.length = lengthFunction(instance);
    this.nodes = nodes;
    this.waiting = new Int32Array(nodes.length);
    this.directLengths = new Float64Array(instance.nodeCount);
  }

  start(slot: number): void {
    const { nodes, waiting, directLengths, length } = this;
    this.origin = nodes[slot];
    this.waitingCount = 0;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      directLengths[node] = length(this.origin, node);
      // No route uses a closed leg, so it needs no arc and no way around.
      if (index !== slot && directLengths[node] < Infinity) waiting[this.waitingCount++] = node;
    }
  }

  next(): number {
    const { waiting, directLengths, waitingCount } = this;
    if (waitingCount === 0) return DONE;
    let nearest = 0;
    let least = Infinity;
    for (let index = 0; index < waitingCount; index++) {
      if (directLengths[waiting[index]] >= least) continue;
      least = directLengths[waiting[index]];
      nearest = index;
    }
    this.current = waiting[nearest];
    waiting.copyWithin(nearest, nearest + 1, this.waitingCount--);
    return this.current;
  }

  addWitness(cost: number): void {
    const { waiting, directLengths, length, waitingCount, current: witness } = this;
    const required = requiredGain(cost, this.stretch);
    const earlier = witness < this.origin;
    let left = 0;
    for (let index = 0; index < waitingCount; index++) {
      const node = waiting[index];
      const gain = directLengths[node] - length(witness, node);
      if (!serves(gain, required, earlier)) waiting[left++] = node;
    }
    this.waitingCount = left;
  }

  cones(): Cone[] {
    return [];
  }
}
