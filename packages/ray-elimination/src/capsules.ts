import type { Geometry } from '@tsp/core-geometry';
import { kdTreeInSteps, widestAxis, type KdTree, type Steps } from '@tsp/internal';

/**
 * A kd-tree whose boxes each have a capsule too: a segment with a radius, stored as its start, the
 * step to its end, and the radius. Around points on a slanted curve, such as a hull or a road, it
 * is far tighter than their box.
 */
export interface CapsuleTree extends KdTree {
  readonly capsules: Float64Array;
}

const CAPSULE_SIZE = 7;
const LEAF_SIZE = 12;
/** A radius above this share of the length would gain little on the box. */
const SLENDER = 1 / 8;

export function* capsuleTree(geometry: Geometry, members: Int32Array): Steps<CapsuleTree> {
  const tree = yield* kdTreeInSteps(geometry, { leafSize: LEAF_SIZE, members });
  const { points, spans, boxCount } = tree;
  const capsules = new Float64Array(CAPSULE_SIZE * boxCount);
  for (let box = 1; box < boxCount; box++) {
    const inBox = points.subarray(3 * spans[2 * box], 3 * spans[2 * box + 1]);
    fitCapsule(capsules.subarray(CAPSULE_SIZE * box), inBox, widestAxis(tree, box));
    if (box % 1000 === 0 || inBox.length > 1000) yield;
  }
  return { ...tree, capsules };
}

/** At most the squared distance from a point to any point of a box. */
export function squaredGap(
  { bounds, capsules }: CapsuleTree,
  box: number,
  point: Float64Array,
): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    const below = bounds[6 * box + axis] - point[axis];
    const above = point[axis] - bounds[6 * box + 3 + axis];
    if (below > 0) sum += below * below;
    else if (above > 0) sum += above * above;
  }
  const gap = capsuleGap(capsules, CAPSULE_SIZE * box, point);
  return Math.max(sum, gap * gap);
}

/** Fits `capsule` around points (x, y, z each) along an axis. Radius -1 means that none fits well. */
function fitCapsule(capsule: Float64Array, points: Float64Array, axis: number): void {
  let first = 0;
  let last = 0;
  for (let at = 3; at < points.length; at += 3) {
    if (points[at + axis] < points[first + axis]) first = at;
    if (points[at + axis] > points[last + axis]) last = at;
  }
  for (let each = 0; each < 3; each++) {
    capsule[each] = points[first + each];
    capsule[3 + each] = points[last + each] - points[first + each];
  }
  const limit = SLENDER * Math.hypot(capsule[3], capsule[4], capsule[5]);
  let radius = 0;
  for (let at = 0; at < points.length && radius < limit; at += 3) {
    radius = Math.max(radius, distanceToSegment(capsule, 0, points, at));
  }
  capsule[6] = radius < limit ? radius : -1;
}

/** At most the distance from a point to anything in the capsule that starts at index `at`. */
function capsuleGap(capsules: Float64Array, at: number, point: Float64Array): number {
  const radius = capsules[at + 6];
  return radius < 0 ? 0 : Math.max(0, distanceToSegment(capsules, at, point, 0) - radius);
}

function distanceToSegment(
  capsules: Float64Array,
  at: number,
  points: Float64Array,
  point: number,
): number {
  const x = points[point] - capsules[at];
  const y = points[point + 1] - capsules[at + 1];
  const z = points[point + 2] - capsules[at + 2];
  const dx = capsules[at + 3];
  const dy = capsules[at + 4];
  const dz = capsules[at + 5];
  const along = (x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz);
  const share = along > 0 ? Math.min(1, along) : 0;
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2 + (z - share * dz) ** 2);
}
