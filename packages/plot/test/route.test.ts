import { createInstance, withRoute } from '@tsp/core-geometry';
import { plotGraph } from '@tsp/plot';
import { expect, test } from 'vitest';
import { randomMatrixInstance, shapedPoints } from '../../core-geometry/test/support/instances';

const corners = createInstance({
  points: [
    { id: 'Depot', x: 0, y: 0 },
    { id: '<b>', x: 920, y: 0 },
    { id: 'Mill', x: 920, y: 920 },
  ],
});

/** Where each arrowhead points, as the signs of x and of y upward. */
function directions(svg: string) {
  const heads = /class="direction" d="(.*?)"/.exec(svg)![1].match(/M[^Z]+/g)!;
  return heads.map((head) => {
    const [x, y, ax, ay, bx, by] = head.slice(1).split(' ').map(Number);
    return [2 * x - ax - bx, ay + by - 2 * y].map((value) => Math.sign(Math.round(value)) + 0);
  });
}

test('a route shows its start, its direction and, on a path, its end', () => {
  const layers = [{ tour: [0, 1, 2] }];
  const round = plotGraph(corners, { layers });
  expect(directions(round)).toEqual([
    [1, 0],
    [0, 1],
    [-1, -1],
  ]);
  expect(round).toMatch(/start: Depot[^]*<circle cx="20" cy="940"/);
  expect(round).not.toContain('end: ');
  const path = plotGraph(withRoute(corners, { open: true }), { layers });
  expect(directions(path)).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(path).toContain('end: Mill');
  expect(path).toContain('>&lt;b&gt;<');
});

test('legs follow their bends and widen the picture; faint lines do not', () => {
  const height = (layer: any) =>
    +/ height="(\d+)"/.exec(plotGraph(corners, { layers: [layer] }))![1];
  const detour = [
    [0, 0],
    [-920, 0],
    [920, 0],
  ];
  const plain = height({ edges: [] });
  expect(height({ lines: [detour], tone: 'faint' })).toBe(plain);
  expect(height({ lines: [detour] })).toBe(plain - 460);
  const svg = plotGraph(corners, { layers: [{ tour: [0, 1, 2], legs: [detour] }] });
  expect(directions(svg)).toEqual([
    [-1, 0],
    [1, 0],
  ]);
});

test('names stand where they fit', () => {
  const points = shapedPoints('clustered', 200, 1).map(([x, y], i) => ({ id: `Stop ${i}`, x, y }));
  const names = plotGraph(createInstance({ points })).match(/>Stop \d+</g)!;
  expect(names.length).toBeGreaterThan(3);
  expect(names.length).toBeLessThan(100);
});

test('closed legs and a credit are drawn too', () => {
  const instance = { ...randomMatrixInstance(30, 1, { closed: 0.6 }), credit: '© Mappers' };
  const svg = plotGraph(instance, { layers: [{ tour: [...Array(30).keys()] }] });
  expect(svg).not.toContain('NaN');
  expect(svg).toContain('© Mappers');
});
