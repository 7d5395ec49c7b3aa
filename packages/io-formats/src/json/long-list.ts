import { eachMember, endOfValue, skipSpace } from './scan';

/** The most text that is parsed at once. A row of the largest matrix fits. */
const PIECE = 1 << 19;
/** Deeper values are parsed whole, so that nesting cannot make the scan quadratic. */
const DEEPEST = 12;

/** A list whose items are parsed a piece at a time, and forgotten. Can be iterated again. */
export class LongList implements Iterable<unknown> {
  constructor(
    readonly length: number,
    private readonly pieces: readonly (() => unknown[])[],
  ) {}

  *[Symbol.iterator](): Iterator<unknown> {
    for (const piece of this.pieces) yield* piece();
  }
}

interface Opened {
  readonly value: unknown;
  readonly end: number;
}

/** Like `JSON.parse`, with a `LongList` for each long list. `onFault` throws, now or later. */
export function parseLazily(text: string, onFault: () => never): unknown {
  if (text.length <= PIECE) return JSON.parse(text);

  const parseItems = (start: number, end: number): unknown[] => {
    try {
      return JSON.parse(`[${text.slice(start, end)}]`) as unknown[];
    } catch {
      return onFault();
    }
  };
  const endOfShort = (start: number, depth: number): number =>
    endOfValue(text, start, depth < DEEPEST ? PIECE : Infinity);

  function open(start: number, depth: number): Opened {
    const end = endOfShort(start, depth);
    if (end === start) onFault();
    if (end < Infinity) return { value: parseItems(start, end)[0], end };
    if (depth >= DEEPEST || !'[{'.includes(text[start])) onFault();
    const opened = text[start] === '[' ? openList(start, depth + 1) : openObject(start, depth + 1);
    return opened.end < Infinity ? opened : onFault();
  }

  function openObject(start: number, depth: number): Opened {
    const members: [string | number, unknown][] = [];
    const end = eachMember(text, start, (position, key) => {
      const member = open(position, depth);
      members.push([key, member.value]);
      return member.end;
    });
    return { value: Object.fromEntries(members), end };
  }

  function openList(start: number, depth: number): Opened {
    const pieces: (() => unknown[])[] = [];
    let length = 0;
    let piece: { start: number; end: number } | undefined;
    const end = eachMember(text, start, (position) => {
      length++;
      const itemEnd = endOfShort(position, depth);
      if (itemEnd === Infinity || itemEnd === position) {
        const long = open(position, depth);
        pieces.push(() => [long.value]);
        piece = undefined;
        return long.end;
      }
      // Small pieces die young, which is cheap for the garbage collector.
      if (!piece || itemEnd - piece.start > PIECE / 16) {
        const span = (piece = { start: position, end: itemEnd });
        pieces.push(() => parseItems(span.start, span.end));
      }
      return (piece.end = itemEnd);
    });
    return { value: new LongList(length, pieces), end };
  }

  const { value, end } = open(skipSpace(text, 0), 0);
  return skipSpace(text, end) < text.length ? onFault() : value;
}
