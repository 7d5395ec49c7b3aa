import { lengthFunction, type LengthFunction } from '@tsp/core-geometry';
import { Hyperbolas } from './hyperbolas';
import type { Layout, Surface } from './layout';
import { BUSY, DONE, requiredGain, serves, type Search } from './stretch-rule';
import { Sweep } from './sweep';
import type { Cone } from './types';

/**
 * Rounding lets a near witness serve nodes that it does not shade, such as all those along a
 * lattice line. After this many, one that casts a cone is taken anyway, so that the sweep ends.
 */
const PATIENCE = 1024;

/** The stretch rule in the plane and on the sphere: lengths decide only what the cones leave. */
export class ConeSearch implements Search {
  private readonly length: LengthFunction;
  private readonly integral: boolean;
  private readonly shade = new Hyperbolas();
  private readonly sweep: Sweep;
  private readonly witnesses: number[] = [];
  private readonly requiredGains: number[] = [];
  private witnessCount = 0;
  private servedUnshaded = 0;
  private origin = 0;
  private current = -1;

  constructor(
    { instance }: Layout,
    private readonly surface: Surface,
    private readonly stretch: number,
  ) {
    this.length = lengthFunction(instance);
    this.integral = instance.integral;
    this.sweep = new Sweep(surface.tree, surface.radius, this.shade);
  }

  start(slot: number): void {
    this.origin = this.surface.tree.nodes[slot];
    this.witnessCount = this.servedUnshaded = this.shade.count = 0;
    this.sweep.start(slot);
  }

  next(): number {
    for (let node = this.sweep.next(); node >= 0; node = this.sweep.next()) {
      const direct = this.length(this.origin, node);
      const impatient = this.servedUnshaded >= PATIENCE && this.castsWideCone(direct);
      if (impatient || !this.isServed(node, direct)) return (this.current = node);
      if (++this.servedUnshaded % PATIENCE === 0) return BUSY;
    }
    return DONE;
  }

  addWitness(cost: number): void {
    const required = requiredGain(cost, this.stretch);
    this.witnesses[this.witnessCount] = this.current;
    this.requiredGains[this.witnessCount++] = required;
    const { view } = this.sweep;
    const margin = this.margin(required);
    if (margin < view.distance) this.shade.add(this.current, view, margin);
  }

  cones(): Cone[] {
    const { shade, origin: node } = this;
    return shade.witnesses
      .slice(0, shade.count)
      .map((toward, index) => ({ node, toward, halfAngle: shade.halfAngle(index, Infinity) }));
  }

  private isServed(node: number, direct: number): boolean {
    const { witnesses, requiredGains, length, origin } = this;
    for (let index = 0; index < this.witnessCount; index++) {
      const witness = witnesses[index];
      const gain = direct - length(witness, node);
      if (serves(gain, requiredGains[index], witness < origin)) return true;
    }
    return false;
  }

  /**
   * The gain in true distance that ensures the required gain in length. A whole gain is at least
   * g as soon as it exceeds g − 1, and rounding takes at most `rounding` from it.
   */
  private margin(required: number): number {
    const { rounding, doubt } = this.surface;
    const toExceed = this.integral ? Math.max(0, Math.ceil(required) - 1) : required;
    return toExceed + rounding + doubt;
  }

  /** Whether rounding would take less than half of the room that the stretch leaves. */
  private castsWideCone(direct: number): boolean {
    const margin = this.margin(requiredGain(direct, this.stretch));
    return this.stretch > 1 && margin < (this.sweep.view.distance * (1 + 1 / this.stretch)) / 2;
  }
}
