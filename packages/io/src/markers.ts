import type { Instance } from '@tsp/core-geometry';
import { dwarfingLength } from '@tsp/internal';
import type { ReadInstanceOptions } from '@tsp/io-formats';

const ZEROS_TRIED = 50;

/** Lengths that may have been meant as "no route". They stay lengths until the user says so. */
export function markerDoubts(instance: Instance, { noRoute }: ReadInstanceOptions): string[] {
  if (instance.metric !== 'EXPLICIT') return [];
  const suspects = [...lowMarkers(instance), dwarfingLength(instance)];
  const doubts = suspects
    .filter((value) => value !== undefined)
    .map(
      (value) =>
        `cells with ${value} are read as lengths, but look like marks for a missing route; if they are, give --no-route ${value}`,
    );
  if (noRoute !== undefined && !instance.closedLegs)
    doubts.push('no cell has the value of --no-route');
  return doubts;
}

function lowMarkers(instance: Instance): number[] {
  const { matrix, nodeCount } = instance;
  const negatives = new Set<number>();
  const zeros: number[] = [];
  let [zeroCount, oneCount, hasPositive] = [0, 0, false];
  for (let cell = 0; cell < matrix.length; cell++) {
    const length = matrix[cell];
    if (length > 0) hasPositive = true;
    if (length > 1 || cell % (nodeCount + 1) === 0) continue;
    if (length > 0) oneCount++;
    else if (length < 0) {
      if (negatives.size < 3) negatives.add(length);
    } else if (zeroCount++ < ZEROS_TRIED) zeros.push(cell);
  }
  if (!hasPositive) return [];
  // Real negative lengths vary, and real zeros come with other tiny lengths.
  const areZerosOdd = zeroCount > 2 * oneCount && zeros.some((cell) => liesApart(instance, cell));
  return [...(negatives.size < 3 ? negatives : []), ...(areZerosOdd ? [0] : [])];
}

/** Two stops at one address have much the same lengths to all the others. */
function liesApart({ matrix, nodeCount }: Instance, cell: number): boolean {
  const [from, to] = [Math.floor(cell / nodeCount), cell % nodeCount];
  let [difference, total] = [0, 0];
  for (let other = 0; other < nodeCount; other++) {
    if (other === from || other === to) continue;
    const [one, two] = [matrix[from * nodeCount + other], matrix[to * nodeCount + other]];
    if (one + two === Infinity) continue;
    difference += Math.abs(one - two);
    total += Math.max(one, two);
  }
  return difference > 0.1 * total;
}
