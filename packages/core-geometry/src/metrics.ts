import { checkInstance } from './checks';
import type { Instance } from './instance';
import {
  EARTH_RADIUS,
  GEO_RADIUS,
  GEOM_RADIUS,
  geoRadians,
  toRadians,
  unitVectors,
} from './sphere';

/** The length from one node to another; 0 from a node to itself, `Infinity` on a closed leg. */
export type LengthFunction = (from: number, to: number) => number;

/** TSPLIB's rounding: halves go up. `Math.floor` stays exact beyond 32 bits. */
const nearestInteger = (value: number): number => Math.floor(value + 0.5);

/**
 * Makes the length function of an instance. Make it once and keep it: on the sphere it
 * precomputes a table. The formulas follow TSPLIB's C code operation for operation, so that
 * other solvers get the same lengths.
 */
export function lengthFunction(instance: Instance): LengthFunction {
  checkInstance(instance);
  const { helperNode } = instance;
  const length = metricLength(instance);
  if (helperNode === undefined || instance.metric === 'EXPLICIT') return length;
  return (u, v) => (u === helperNode || v === helperNode ? 0 : length(u, v));
}

function metricLength(instance: Instance): LengthFunction {
  const { coordinates: c, matrix, nodeCount } = instance;
  const squared2D = (u: number, v: number): number => {
    const dx = c[2 * u] - c[2 * v];
    const dy = c[2 * u + 1] - c[2 * v + 1];
    return dx * dx + dy * dy;
  };
  const gap2D = (u: number, v: number, axis: number): number =>
    Math.abs(c[2 * u + axis] - c[2 * v + axis]);
  const gap3D = (u: number, v: number, axis: number): number =>
    Math.abs(c[3 * u + axis] - c[3 * v + axis]);

  switch (instance.metric) {
    case 'EXPLICIT':
      return (u, v) => (u === v ? 0 : matrix[u * nodeCount + v]);
    case 'EUCLIDEAN':
      return instance.dimensions === 3
        ? (u, v) => Math.sqrt(squared3D(c, u, v))
        : (u, v) => Math.sqrt(squared2D(u, v));
    case 'EUC_2D':
      return (u, v) => nearestInteger(Math.sqrt(squared2D(u, v)));
    case 'EUC_3D':
      return (u, v) => nearestInteger(Math.sqrt(squared3D(c, u, v)));
    case 'CEIL_2D':
      return (u, v) => Math.ceil(Math.sqrt(squared2D(u, v)));
    case 'FLOOR_2D':
      return (u, v) => Math.floor(Math.sqrt(squared2D(u, v)));
    case 'ATT':
      // "Round, and add one if that fell short" is the ceiling.
      return (u, v) => Math.ceil(Math.sqrt(squared2D(u, v) / 10));
    case 'MAN_2D':
      return (u, v) => nearestInteger(gap2D(u, v, 0) + gap2D(u, v, 1));
    case 'MAN_3D':
      return (u, v) => nearestInteger(gap3D(u, v, 0) + gap3D(u, v, 1) + gap3D(u, v, 2));
    case 'MAX_2D':
      return (u, v) => nearestInteger(Math.max(gap2D(u, v, 0), gap2D(u, v, 1)));
    case 'MAX_3D':
      return (u, v) => nearestInteger(Math.max(gap3D(u, v, 0), gap3D(u, v, 1), gap3D(u, v, 2)));
    case 'GEO':
      return geoLength(c.map(geoRadians));
    case 'GEOM':
      return geomLength(c.map(toRadians));
    case 'GREAT_CIRCLE':
      return greatCircleLength(unitVectors(instance));
  }
}

function squared3D(points: Float64Array, u: number, v: number): number {
  const dx = points[3 * u] - points[3 * v];
  const dy = points[3 * u + 1] - points[3 * v + 1];
  const dz = points[3 * u + 2] - points[3 * v + 2];
  return dx * dx + dy * dy + dz * dz;
}

function geoLength(radians: Float64Array): LengthFunction {
  return (u, v) => {
    if (u === v) return 0;
    const q1 = Math.cos(radians[2 * u + 1] - radians[2 * v + 1]);
    const q2 = Math.cos(radians[2 * u] - radians[2 * v]);
    const q3 = Math.cos(radians[2 * u] + radians[2 * v]);
    const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(GEO_RADIUS * Math.acos(cosine) + 1);
  };
}

function geomLength(radians: Float64Array): LengthFunction {
  return (from, to) => {
    if (from === to) return 0;
    // The formula is symmetric only in exact arithmetic. Its ends go in order of position, since
    // node numbers change when an algorithm renumbers.
    const order =
      radians[2 * from] - radians[2 * to] || radians[2 * from + 1] - radians[2 * to + 1];
    const u = 2 * (order < 0 ? from : to);
    const v = 2 * (order < 0 ? to : from);
    const turn = radians[u + 1] - radians[v + 1];
    const sineSquared = Math.sin(turn / 2) ** 2;
    const cosineSquared = Math.cos(turn / 2) ** 2;
    const sum = radians[u] + radians[v];
    const difference = radians[u] - radians[v];
    const east = Math.cos(radians[v]) * Math.sin(turn);
    const north = Math.sin(sum) * sineSquared - Math.sin(difference) * cosineSquared;
    const along = Math.cos(difference) * cosineSquared - Math.cos(sum) * sineSquared;
    return Math.floor(GEOM_RADIUS * Math.atan2(Math.sqrt(east * east + north * north), along) + 1);
  };
}

function greatCircleLength(vectors: Float64Array): LengthFunction {
  return (u, v) => {
    const chordSquared = squared3D(vectors, u, v);
    // The arcsine's series, for speed. Below 40 km its next term is lost in rounding.
    if (chordSquared < 4e-5) {
      return (
        EARTH_RADIUS *
        Math.sqrt(chordSquared) *
        (1 + chordSquared * (1 / 24 + chordSquared * (3 / 640)))
      );
    }
    if (chordSquared <= 2) return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(chordSquared) / 2);
    // The arcsine loses digits near 1, so measure from the antipode instead.
    const x = vectors[3 * u] + vectors[3 * v];
    const y = vectors[3 * u + 1] + vectors[3 * v + 1];
    const z = vectors[3 * u + 2] + vectors[3 * v + 2];
    return 2 * EARTH_RADIUS * Math.acos(Math.sqrt(x * x + y * y + z * z) / 2);
  };
}
