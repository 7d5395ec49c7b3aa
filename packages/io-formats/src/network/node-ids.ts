import { idKey } from '../source';

const EMPTY = -1;
/** Whole numbers below this index an array, which is five times as fast as a map of strings. */
const MOST_NUMBERED = 1 << 24;

/** The value of an id that is a small whole number, written the one usual way; otherwise -1. */
function numberOf(id: string): number {
  if (id.length === 0 || id.length > 8 || (id[0] === '0' && id.length > 1)) return -1;
  let value = 0;
  for (let index = 0; index < id.length; index++) {
    const digit = id.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value < MOST_NUMBERED ? value : -1;
}

/** Finds nodes by id. Ids that differ only in how their accents are stored are one id. */
export class NodeIds {
  private numbered = new Int32Array(0);
  private readonly named = new Map<string, number>();

  get(id: string): number | undefined {
    const number = numberOf(id);
    if (number < 0) return this.named.get(id) ?? this.named.get(idKey(id));
    const node = number < this.numbered.length ? this.numbered[number] : EMPTY;
    return node === EMPTY ? undefined : node;
  }

  set(id: string, node: number): void {
    const number = numberOf(id);
    if (number < 0) return void this.named.set(idKey(id), node);
    if (number >= this.numbered.length) {
      const larger = new Int32Array(Math.min(MOST_NUMBERED, 2 * number + 64)).fill(EMPTY);
      larger.set(this.numbered);
      this.numbered = larger;
    }
    this.numbered[number] = node;
  }
}
