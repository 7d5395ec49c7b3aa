/** From the first index up to, but without, the second. */
export type Range = readonly [number, number];

/** Cuts a range into pieces of about `size`, and of at least one. */
export function ranges(start: number, end: number, size: number): Range[] {
  const step = Math.max(1, Math.floor(size));
  const pieces: Range[] = [];
  for (; start < end; start += step) pieces.push([start, Math.min(end, start + step)]);
  return pieces;
}
