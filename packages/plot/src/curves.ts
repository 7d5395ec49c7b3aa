import { invalid } from '@tsp/internal';
import { axisFor, type Axis } from './axis';
import { Pen } from './pen';
import { rangeOf } from './range';
import { colourOf, element, MARGIN, picture, SOFT_INK, text, textWidth, widthOf } from './svg';
import type { CurvePlotOptions, Series } from './types';

const HEIGHT_PER_WIDTH = 0.5;
const MOST_DOTS_ON_A_LINE = 100;

type Filled = Series & { readonly x: ArrayLike<number> };

interface Frame {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  toX(value: number): number;
  toY(value: number): number;
}

/** Draws series on shared axes, leaving out points that are not finite. Returns an SVG file's text. */
export function plotCurves(series: readonly Series[], options: CurvePlotOptions = {}): string {
  if (!Array.isArray(series)) invalid('the series to draw must be an array');
  const filled = series.map(withX);
  const width = widthOf(options);
  const [across, up] = (['x', 'y'] as const).map((name) => {
    const lists = filled.map((one) => one[name]);
    const whole = lists.every((list) => Array.prototype.every.call(list, Number.isInteger));
    return axisFor(rangeOf(lists), whole);
  });

  const widestLabel = (axis: Axis): number =>
    Math.max(...axis.ticks.map(({ label }) => textWidth(label, 13)));
  const left = MARGIN + (options.yLabel ? 24 : 0) + widestLabel(up) + 8;
  const right = width - Math.max(MARGIN, widestLabel(across) / 2 + 4);
  const bottom = MARGIN + HEIGHT_PER_WIDTH * width;
  const share = ({ low, high }: Axis, value: number): number => (value - low) / (high - low);
  const frame: Frame = {
    left,
    right,
    bottom,
    toX: (value) => left + (right - left) * share(across, value),
    toY: (value) => bottom - (bottom - MARGIN) * share(up, value),
  };

  const body = [
    drawTicks(across, up, frame),
    drawAxisLabels(options, frame),
    ...filled.map((one) => drawSeries(one, frame)),
  ];
  const legend = filled.flatMap(({ label, tone, shape = 'line' }) =>
    label ? [{ label, tone, shape }] : [],
  );
  const height = bottom + (options.xLabel ? 44 : 20) + MARGIN;
  return picture({ body: body.join(''), height, legend }, options);
}

function withX(series: Series): Filled {
  if (series?.y?.length === undefined) invalid('a series needs y values');
  const { y, x = new Float64Array(y.length).map((_, index) => index + 1) } = series;
  if (x.length !== y.length) invalid(`a series has ${x.length} x values and ${y.length} y values`);
  return { ...series, x };
}

function drawTicks(across: Axis, up: Axis, { left, right, bottom, toX, toY }: Frame): string {
  const rule = (x1: number, y1: number, x2: number, y2: number): string =>
    element('line', { x1, y1, x2, y2, stroke: '#e4e7eb' });
  const columns = across.ticks.map(({ value, label }) => {
    const x = toX(value);
    return rule(x, MARGIN, x, bottom) + text(label, { x, y: bottom + 20, 'text-anchor': 'middle' });
  });
  const rows = up.ticks.map(({ value, label }) => {
    const y = toY(value);
    return rule(left, y, right, y) + text(label, { x: left - 8, y: y + 4, 'text-anchor': 'end' });
  });
  return element('g', { fill: SOFT_INK }, [...columns, ...rows].join(''));
}

function drawAxisLabels({ xLabel, yLabel }: CurvePlotOptions, frame: Frame): string {
  const { left, right, bottom } = frame;
  const centred = { 'text-anchor': 'middle' };
  const turned = { transform: 'rotate(-90)', x: -(MARGIN + bottom) / 2, y: MARGIN + 10 };
  return (
    (xLabel ? text(xLabel, { x: (left + right) / 2, y: bottom + 44, ...centred }) : '') +
    (yLabel ? text(yLabel, { ...turned, ...centred }) : '')
  );
}

function drawSeries({ x, y, tone, shape }: Filled, { toX, toY }: Frame): string {
  const colour = colourOf(tone);
  const eachPoint = (visit: (x: number, y: number) => void): void => {
    for (let index = 0; index < y.length; index++) {
      if (Number.isFinite(x[index] + y[index])) visit(toX(x[index]), toY(y[index]));
    }
  };
  const few = y.length <= MOST_DOTS_ON_A_LINE;
  const line = shape === 'dots' ? '' : drawLine(eachPoint).toSvg(colour, few ? 2 : 1.5);
  if (shape === 'line' || (shape === undefined && !few)) return line;
  const dots = new Pen(y.length);
  eachPoint((atX, atY) => dots.dot(atX, atY));
  return line + dots.toSvg(colour, shape === undefined ? 6 : few ? 10 : 3);
}

/** Of a run of points in one column of pixels, the first, lowest, highest and last say it all. */
function drawLine(eachPoint: (visit: (x: number, y: number) => void) => void): Pen {
  const pen = new Pen(0);
  let run: { x: number; low: number; high: number; last: number } | undefined;
  const endRun = (): void => {
    if (run) for (const y of [run.low, run.high, run.last]) pen.lineTo(run.x, y);
  };
  eachPoint((x, y) => {
    if (run && Math.abs(x - run.x) < 0.5) {
      run.low = Math.min(run.low, y);
      run.high = Math.max(run.high, y);
      run.last = y;
      return;
    }
    endRun();
    if (run) pen.lineTo(x, y);
    else pen.moveTo(x, y);
    run = { x, low: y, high: y, last: y };
  });
  endRun();
  return pen;
}
