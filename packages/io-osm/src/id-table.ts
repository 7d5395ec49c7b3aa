import { Growing } from '@tsp/internal';

/** Numbers ids 0, 1, 2… as they come. A `Map` holds at most 2²⁴, at several times the memory. */
export class IdTable {
  readonly ids = new Growing(Float64Array);
  /** Open addressing: an id's number plus one, or 0 for a free cell. */
  private cells = new Int32Array(1024);

  /** The number of an id, or -1. */
  find(id: number): number {
    return this.cells[this.cellOf(id)] - 1;
  }

  add(id: number): number {
    const cell = this.cellOf(id);
    if (this.cells[cell] > 0) return this.cells[cell] - 1;
    this.ids.push(id);
    const { length, values } = this.ids;
    this.cells[cell] = length;
    if (2 * length > this.cells.length) {
      this.cells = new Int32Array(2 * this.cells.length);
      for (let index = 0; index < length; index++)
        this.cells[this.cellOf(values[index])] = index + 1;
    }
    return length - 1;
  }

  private cellOf(id: number): number {
    const { cells } = this;
    const { values } = this.ids;
    const mask = cells.length - 1;
    // Ids mostly come in runs, so each eight in a row share a cache line.
    const mixed = Math.imul((id >> 3) ^ ((id / 2 ** 32) << 24), 0x9e3779b1);
    let cell = ((mixed >>> Math.clz32(mask)) + (id & 7)) & mask;
    while (cells[cell] > 0 && values[cells[cell] - 1] !== id) cell = (cell + 1) & mask;
    return cell;
  }
}
