/** From `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Cuts a range into pieces that each weigh about `weightPerPiece`, leaving out weightless ones. */
export function cutRange(
  { start, end }: Range,
  weightOf: (index: number) => number,
  weightPerPiece: number,
): Range[] {
  const pieces: Range[] = [];
  let pieceStart = start;
  let weight = 0;
  for (let index = start; index < end; index++) {
    weight += weightOf(index);
    if (weight < weightPerPiece && (index + 1 < end || weight === 0)) continue;
    pieces.push({ start: pieceStart, end: index + 1 });
    pieceStart = index + 1;
    weight = 0;
  }
  return pieces;
}

export function concatenate(parts: readonly ArrayLike<number>[]): Int32Array {
  const whole = new Int32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}
