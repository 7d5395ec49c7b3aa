import type { Parts } from './parts';
import type { Scanner } from './scanner';

/** LKH's EXACT_2D and EXACT_3D are EUC_2D and EUC_3D with a SCALE of 1000, unless one is given. */
export const EXACT = /^EXACT_(?=[23]D$)/;
const EXACT_SCALE = 1000;

/** The types whose lengths grow in step with their coordinates. */
const LINEAR = /^(EXPLICIT|ATT|(EUC|EXACT|CEIL|FLOOR|MAN|MAX)_[23]D)$/;

interface Context {
  /** Whether the user chose other lengths than the file's. */
  readonly isOverridden: boolean;
  readonly scanner: Scanner;
  readonly note: (reason: string) => void;
}

/** Multiplies the coordinates or the matrix, so that lengths are those that LKH computes. */
export function applyScale(values: Float64Array, parts: Parts, context: Context): void {
  const { metric = 'EXPLICIT', scale = EXACT.test(metric) ? EXACT_SCALE : 1 } = parts;
  if (scale === 1) return;
  if (context.isOverridden || !LINEAR.test(metric)) {
    if (parts.scale) context.scanner.warn('SCALE is ignored', parts.places.get('SCALE'));
    return;
  }
  if (metric === 'EXPLICIT') {
    values.forEach(
      (length, at) => (values[at] = Math.sign(length) * Math.round(scale * Math.abs(length))),
    );
    context.note(`as in LKH, lengths are multiplied by the SCALE of ${scale} and rounded`);
  } else {
    values.forEach((value, at) => (values[at] = scale * value));
    context.note(
      `as in LKH, coordinates and lengths are multiplied by ${scale} before rounding; --metric euclidean gives unrounded lengths in the file's unit`,
    );
  }
}
