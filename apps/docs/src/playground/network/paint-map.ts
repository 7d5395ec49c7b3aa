import { PALETTES } from '../palette';
import type { PaintRequest } from '../types';
import type { MapScene } from './types';

/** Long paths are slow to fill. */
const STEPS_A_PATH = 256;
/** In CSS pixels. */
const BETWEEN_ARROWS = 90;
const MOST_NAMES = 60;

export function paintMap(
  pen: OffscreenCanvasRenderingContext2D,
  { streets, reduced, route, stops }: MapScene,
  { view, size, density, dark }: PaintRequest,
): void {
  const palette = PALETTES[dark ? 'dark' : 'light'];
  const across = (x: number): number => (x - view.x) * size * view.zoom + size / 2;
  const down = (y: number): number => (y - view.y) * size * view.zoom + size / 2;
  /** Visits the steps that touch the picture. Comparisons with the NaN between lines fail. */
  const eachStep = (
    strokes: Float32Array | undefined,
    visit: (x0: number, y0: number, x1: number, y1: number) => void,
  ): void => {
    for (let at = 2; strokes && at < strokes.length; at += 2) {
      const [x0, x1] = [across(strokes[at - 2]), across(strokes[at])];
      const [y0, y1] = [down(strokes[at - 1]), down(strokes[at + 1])];
      const isAcross = Math.max(x0, x1) >= 0 && Math.min(x0, x1) <= size;
      if (isAcross && Math.max(y0, y1) >= 0 && Math.min(y0, y1) <= size) visit(x0, y0, x1, y1);
    }
  };
  const draw = (strokes: Float32Array | undefined, colour: string, width: number): void => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width * density, lineCap: 'round' });
    let steps = 0;
    pen.beginPath();
    eachStep(strokes, (x0, y0, x1, y1) => {
      pen.moveTo(x0, y0);
      pen.lineTo(x1, y1);
      if (++steps % STEPS_A_PATH > 0) return;
      pen.stroke();
      pen.beginPath();
    });
    pen.stroke();
  };
  draw(streets, palette.street, 1);
  draw(reduced, palette.kept, route ? 5.5 : 2.5);
  draw(route, palette.tour, 2.5);

  const head = new Path2D('M6 0L-5 5.5V-5.5Z');
  let travelled = 0;
  pen.fillStyle = palette.tour;
  eachStep(route, (x0, y0, x1, y1) => {
    const length = Math.hypot(x1 - x0, y1 - y0) / density;
    travelled += length;
    if (travelled < BETWEEN_ARROWS) return;
    travelled = 0;
    const [cos, sin] = [(x1 - x0) / length, (y1 - y0) / length];
    pen.setTransform(cos, sin, -sin, cos, (x0 + x1) / 2, (y0 + y1) / 2);
    pen.fill(head);
  });
  pen.resetTransform();

  Object.assign(pen, {
    font: `${12 * density}px sans-serif`,
    strokeStyle: palette.ends,
    fillStyle: palette.node,
  });
  stops.forEach(({ id, x, y }, stop) => {
    pen.beginPath();
    pen.arc(across(x), down(y), 4 * density, 0, 2 * Math.PI);
    pen.fill();
    if (stops.length <= MOST_NAMES)
      pen.fillText(id, across(x) + 9 * density, down(y) - 6 * density);
    if (stop > 0) return;
    pen.beginPath();
    pen.arc(across(x), down(y), 8 * density, 0, 2 * Math.PI);
    pen.stroke();
  });
}
