// JSON.parse does the parsing. These functions only find places in the text.
import { quote } from '../source';

const [SPACE, QUOTE, COMMA, BACKSLASH] = [32, 34, 44, 92];
const isOpening = (code: number): boolean => code === 91 || code === 123;
const isClosing = (code: number): boolean => code === 93 || code === 125;

export function skipSpace(text: string, start: number): number {
  let position = start;
  while (text.charCodeAt(position) <= SPACE) position++;
  return position;
}

/** Just past the string that opens at `start`, or Infinity if it never closes. */
function endOfString(text: string, start: number): number {
  for (let position = start + 1; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === QUOTE) return position + 1;
    if (code === BACKSLASH) position++;
  }
  return Infinity;
}

/** Just past the value at `start`, or Infinity for a list or object longer than `most`. */
export function endOfValue(text: string, start: number, most = Infinity): number {
  const limit = Math.min(text.length, start + most);
  let depth = 0;
  for (let position = start; position < limit; position++) {
    const code = text.charCodeAt(position);
    if (code === QUOTE) {
      position = endOfString(text, position) - 1;
      if (depth === 0) return position + 1;
    } else if (isOpening(code)) depth++;
    else if (depth === 0 && (code === COMMA || code <= SPACE || isClosing(code))) return position;
    else if (isClosing(code) && --depth === 0) return position + 1;
  }
  return Infinity;
}

/**
 * Calls `visit` at each value of the list or object that opens at `start`; it returns where that
 * value ends. Returns the end of the whole, or Infinity if the punctuation is wrong.
 */
export function eachMember(
  text: string,
  start: number,
  visit: (position: number, key: string | number) => number,
): number {
  const closing = text[start] === '{' ? '}' : ']';
  let position = skipSpace(text, start + 1);
  if (text[position] === closing) return position + 1;
  for (let index = 0; ; index++) {
    let key: string | number = index;
    if (closing === '}') {
      const end = endOfString(text, position);
      const colon = skipSpace(text, end);
      if (text[position] !== '"' || text[colon] !== ':') return Infinity;
      key = JSON.parse(text.slice(position, end)) as string;
      position = skipSpace(text, colon + 1);
    }
    position = skipSpace(text, visit(position, key));
    if (text[position] !== ',') return text[position] === closing ? position + 1 : Infinity;
    position = skipSpace(text, position + 1);
  }
}

/** Where the value at `path` begins, or else its nearest ancestor. */
export function offsetOf(text: string, path: readonly (string | number)[]): number {
  let offset = skipSpace(text, 0);
  for (const step of path) {
    const parent = offset;
    if (!isOpening(text.charCodeAt(parent))) break;
    eachMember(text, parent, (position, key) => {
      if (key !== step) return endOfValue(text, position);
      offset = position;
      return Infinity;
    });
    if (offset === parent) break;
  }
  return offset;
}

function isLiteral(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** The first fault of a text that `JSON.parse` refused, which does not always say where. */
export function syntaxFault(text: string): { cause: string; offset: number } {
  const word = /[^\s"[\]{},:]+|[^]/y;
  const closings: string[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let justOpened = false;
  for (let offset = skipSpace(text, 0); offset < text.length;) {
    word.lastIndex = offset;
    const end =
      text[offset] === '"' ? endOfString(text, offset) : word.test(text) && word.lastIndex;
    if (!end || end === Infinity) break;
    const token = text.slice(offset, end);
    const closing = closings.at(-1);
    const opens: boolean = expected === 'value' && (token === '[' || token === '{');
    if (opens) {
      closings.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (token === closing && (justOpened || expected === 'comma')) {
      closings.pop();
      expected = 'comma';
    } else if (expected === 'comma' && token === ',' && closing) {
      expected = closing === ']' ? 'value' : 'key';
    } else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'key' && token[0] === '"' && isLiteral(token)) expected = 'colon';
    else if (expected === 'value' && isLiteral(token)) expected = 'comma';
    else if (end === text.length && closing && !/[\]}]/.test(token)) break;
    else {
      const wanted = expected === 'comma' && !closing ? 'the end' : `a ${expected}`;
      return { cause: `expected ${wanted} at ${quote(token)}`, offset };
    }
    justOpened = opens;
    offset = skipSpace(text, end);
  }
  return { cause: 'it ends early; is the file cut short?', offset: text.trimEnd().length };
}
