import type { Steps } from '@tsp/internal';
import type { Gaps } from './gaps';
import type { Surface } from './layout';
import { nodesPerStep } from './stretch-rule';
import { Sweep, type Shade } from './sweep';
import type { Cone } from './types';
import type { View } from './view';

/** A node this near to a ray, in radians, is not between the rays. */
const ON_THE_RAY = 1e-12;

/** A kept node Yⱼ at distance bⱼ, and the angle between it and each of its two rays. */
interface RayPair {
  readonly toward: number;
  readonly x: number;
  readonly y: number;
  readonly distance: number;
  readonly bearing: number;
  sine: number;
  cosine: number;
}

/**
 * The paper's procedure for one node X. `allowance` is E/N. The sweep stands in for the list L:
 * rays only widen, so it yields the nearest node that step 6 has left.
 */
export class PaperRule implements Shade {
  private readonly sweep: Sweep;
  private pairs: RayPair[] = [];
  private origin = 0;

  constructor(
    private readonly surface: Surface,
    private readonly allowance: number,
  ) {
    this.sweep = new Sweep(surface.tree, surface.radius, this);
  }

  *keepArcs(slot: number, keep: (node: number) => void): Steps<void> {
    const { sweep } = this;
    this.origin = this.surface.tree.nodes[slot];
    this.pairs = [];
    const perStep = nodesPerStep(this.surface.tree.nodes.length);
    sweep.start(slot);
    for (let toward, count = 1; (toward = sweep.next()) >= 0; count++) {
      if (count % perStep === 0) yield;
      keep(toward);
      const { x, y, distance } = sweep.view;
      // A node in the same place has no direction to draw rays in.
      if (distance <= this.surface.radius * ON_THE_RAY) continue;
      for (const pair of this.pairs) this.widen(pair, distance);
      // Step 3: tangents to a circle of radius E/2N, or a half-plane if that circle holds X.
      const sine = Math.min(1, this.allowance / (2 * distance));
      const cosine = Math.sqrt(1 - sine * sine);
      this.pairs.push({ toward, x, y, distance, bearing: Math.atan2(y, x), sine, cosine });
    }
  }

  cones(): Cone[] {
    const node = this.origin;
    return this.pairs.map((pair) => ({ node, toward: pair.toward, halfAngle: halfAngle(pair) }));
  }

  covers({ x, y, distance }: View): boolean {
    for (const pair of this.pairs) {
      const along = x * pair.x + y * pair.y;
      const across = Math.abs(x * pair.y - y * pair.x);
      const inside = along * pair.sine - across * pair.cosine;
      if (inside > ON_THE_RAY * distance * pair.distance) return true;
    }
    return false;
  }

  close(gaps: Gaps): void {
    for (const pair of this.pairs) {
      const surelyInside = halfAngle(pair) - 2 * ON_THE_RAY;
      if (surelyInside > 0) gaps.shade(pair.bearing, surelyInside);
    }
  }

  /** Steps 4 and 5, in the symbols of appendix 1, whose range for r ends at a right angle. */
  private widen(pair: RayPair, r: number): void {
    const e = this.allowance;
    const b = pair.distance;
    // 1 − cos, since the cosine itself would round a narrow cone away or widen it.
    const versine = Math.min(1, (e * (2 * (r - b) + e)) / (2 * b * r));
    const sine = Math.sqrt(versine * (2 - versine));
    if (!(sine > pair.sine)) return;
    pair.sine = sine;
    pair.cosine = 1 - versine;
  }
}

function halfAngle({ sine, cosine }: RayPair): number {
  return Math.atan2(sine, cosine);
}
