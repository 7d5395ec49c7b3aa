import { wrongArgument } from '@tsp/internal';

const HEAD = 1 << 16;
const TSPLIB_LINE =
  /^[ \t]*((NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION\b|EDGE_WEIGHT_TYPE[ \t]*:|DIMENSION[ \t]*:[ \t]*\d+[ \t]*$|TYPE[ \t]*:[ \t]*(A?TSP|CVRP|TOUR)\b)/im;

/** Whether a text is a TSPLIB file: an instance or a tour. */
export function isTsplib(text: string): boolean {
  if (typeof text !== 'string') wrongArgument('text', 'a string', text);
  return (
    TSPLIB_LINE.test(text.slice(0, HEAD)) ||
    /^\s*NAME[ \t]*:.*\s*(COMMENT[ \t]*:.*\s*)?$/.test(text.slice(0, 1000))
  );
}

export function declaresAsymmetry(text: string): boolean {
  return /^[ \t]*TYPE[ \t:]*ATSP/im.test(text.slice(0, HEAD));
}
