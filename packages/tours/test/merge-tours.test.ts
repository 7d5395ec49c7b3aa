import { createInstance, seededRandom, tourLength, withRoute } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { randomMatrixInstance } from '../../core-geometry/test/support/instances';
import { mergeTours } from '../dist/index.js';
import { shuffled } from './support';

const swapped = (tour: number[], at: number) =>
  Int32Array.from(tour.toSpliced(at, 2, tour[at + 1], tour[at]));

test('two tours that are each wrong in one place merge into the right one', () => {
  const circle = [...Array(16).keys()];
  const angles = circle.map((step) => (step * Math.PI) / 8);
  const instance = createInstance({ coordinates: angles.map((a) => [Math.cos(a), Math.sin(a)]) });
  const merged = mergeTours(instance, swapped(circle, 2), swapped(circle, 10));
  expect(tourLength(instance, merged)).toBeCloseTo(tourLength(instance, circle), 12);
});

test('the merge is always a tour, and never longer than either', () => {
  for (let seed = 0; seed < 200; seed++) {
    const instance = randomMatrixInstance(14, seed, { symmetric: seed % 4 > 0 });
    const order = shuffled(14, seededRandom(seed));
    // A double bridge: either half of it alone splits the tour in two.
    const bridged = [0, 10, 7, 3].flatMap((from) =>
      order.slice(from, from + (from % 7 === 0 ? 3 : 4)),
    );
    const tours = [swapped(order, seed % 13), Int32Array.from(bridged)] as const;
    const lengths = tours.map((tour) => tourLength(instance, tour));
    expect(tourLength(instance, mergeTours(instance, ...tours))).toBeLessThanOrEqual(
      Math.min(...lengths),
    );
  }
});

test('paths merge too, between their ends', () => {
  const line = [...Array(12).keys()];
  const points = createInstance({ coordinates: line.map((x) => [x, 0]) });
  for (const route of [{ open: true }, { start: 0, end: 11 }]) {
    const instance = withRoute(points, route);
    expect([...mergeTours(instance, swapped(line, 2), swapped(line, 8))]).toEqual(line);
  }
  const backwards = withRoute(points, { start: 11, open: true });
  expect(() => mergeTours(backwards, line, line)).toThrow('the first path must begin at 12');
});
