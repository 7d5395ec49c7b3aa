type Point = readonly [x: number, y: number];
type Line = readonly Point[];

/** How a network's positions fit into the unit square, y downward. */
export interface Projection {
  readonly centre: Point;
  /** Widths of the square for one unit of x and of y. */
  readonly scale: Point;
}

/** The share of the square that the map fills. */
const FILL = 0.94;

export function fitProjection(lines: readonly Line[], geographic: boolean): Projection {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (const [x, y] of line) {
      if (Number.isNaN(x)) continue;
      [west, east] = [Math.min(west, x), Math.max(east, x)];
      [south, north] = [Math.min(south, y), Math.max(north, y)];
    }
  }
  const centre: Point = [(west + east) / 2, (south + north) / 2];
  const narrowing = geographic ? Math.cos((centre[1] * Math.PI) / 180) : 1;
  const size = Math.max((east - west) * narrowing, north - south) || 1;
  return { centre, scale: [(FILL * narrowing) / size, -FILL / size] };
}

export const toSquare = ({ centre, scale }: Projection, [x, y]: Point): Point => [
  0.5 + (x - centre[0]) * scale[0],
  0.5 + (y - centre[1]) * scale[1],
];

export const fromSquare = ({ centre, scale }: Projection, [x, y]: Point): Point => [
  centre[0] + (x - 0.5) / scale[0],
  centre[1] + (y - 0.5) / scale[1],
];

/** The points of all lines in the square, with NaN after each line. */
export function strokesOf(projection: Projection, lines: readonly Line[]): Float32Array {
  const strokes = new Float32Array(2 * lines.reduce((count, line) => count + line.length + 1, 0));
  let filled = 0;
  for (const line of lines) {
    for (const point of [...line, [NaN, NaN] as const]) {
      strokes.set(toSquare(projection, point), filled);
      filled += 2;
    }
  }
  return strokes;
}
