import { checkList, checkObject, invalid } from '@tsp/internal';
import { checkNodes, drawDots, drawLayer, type DrawnLayer } from './layers';
import { layOut, type Layout } from './layout';
import { drawNames } from './names';
import { drawRoute } from './route';
import { colourOf, element, INK, picture, widthOf, type LegendEntry } from './svg';
import type { Cone, GraphPlotOptions, Layer, Nodes, Polyline } from './types';

/** Draws nodes, with layers of edges, tours and highlights over them. Returns an SVG file's text. */
export function plotGraph(nodes: Nodes, options: GraphPlotOptions = {}): string {
  checkObject(options, 'options');
  const { layers = [], cones = [], dots = true } = options;
  checkList(layers, 'layers');
  layers.forEach((layer, index) => checkObject(layer, `layers[${index}]`));
  const width = widthOf(options);
  const isBackground = (layer: Layer): boolean => 'lines' in layer && layer.tone === 'faint';
  const framed = layers.filter((layer) => !isBackground(layer)).flatMap(polylinesOf);
  const layout = layOut(nodes, width, framed, layers.filter(isBackground).flatMap(polylinesOf));
  const { start, end, open = false } = ('metric' in nodes && nodes.route) || {};
  const draw = (layer: Layer): DrawnLayer => drawLayer(layer, layout, open);
  const lines = layers.filter((layer) => !('nodes' in layer)).map(draw);
  const highlights = layers.filter((layer) => 'nodes' in layer).map(draw);
  const route = drawRoute(
    layers.findLast((layer) => 'tour' in layer),
    layout,
    { start, end, open },
  );
  const body = [
    drawCones(cones, layout, width),
    ...lines.map(({ svg }) => svg),
    dots ? drawAllNodes(layout) : '',
    ...highlights.map(({ svg }) => svg),
    route.svg,
    dots ? drawNames(nodes, layout, route.ends) : '',
  ];
  const legend = layers.flatMap(({ label, tone, ...rest }): LegendEntry[] =>
    label ? [{ label, tone, shape: 'nodes' in rest ? 'dots' : 'line' }] : [],
  );
  legend.push(...route.legend(nodes));
  const credit = 'credit' in nodes ? nodes.credit : undefined;
  const notes = [layout.note, ...lines.map(({ note }) => note), credit];
  return picture({ body: body.join(''), height: layout.height, legend, notes }, options);
}

function polylinesOf(layer: Layer): readonly Polyline[] {
  const lines = 'lines' in layer ? layer.lines : 'tour' in layer ? (layer.legs ?? []) : [];
  checkList(lines, 'lines');
  return lines;
}

function drawAllNodes(layout: Layout): string {
  const all = Int32Array.from({ length: layout.nodeCount }, (_, node) => node);
  return drawDots(all, layout).toSvg(INK, Math.max(0.6, Math.min(6, layout.spacing / 8)));
}

function drawCones(cones: readonly Cone[], layout: Layout, width: number): string {
  if (cones.length === 0) return '';
  const far = Math.ceil(Math.hypot(width, layout.height));
  const sectors = cones.map((cone) => drawCone(cone, layout, far));
  const colour = colourOf('strong');
  const style = { fill: colour, 'fill-opacity': 0.13, stroke: colour, 'stroke-opacity': 0.4 };
  // An inner viewport clips the sectors to the drawing.
  return element('svg', { width, height: layout.height, ...style }, sectors.join(''));
}

function drawCone({ node, toward, halfAngle }: Cone, layout: Layout, far: number): string {
  checkNodes([node, toward], layout);
  if (!(halfAngle >= 0 && halfAngle <= Math.PI)) {
    invalid(`a cone's half-angle must lie between 0 and π, not ${halfAngle}`);
  }
  const { points, period } = layout;
  const [x, y] = [points[2 * node], points[2 * node + 1]];
  const across = points[2 * toward] - x;
  const dx = period ? across - period * Math.round(across / period) : across;
  const dy = points[2 * toward + 1] - y;
  const near = +Math.hypot(dx, dy).toFixed(1);
  if (!(near > 0)) return '';
  const at = (radius: number, side: number): string => {
    const angle = Math.atan2(dy, dx) + side * halfAngle;
    return `${(x + radius * Math.cos(angle)).toFixed(1)} ${(y + radius * Math.sin(angle)).toFixed(1)}`;
  };
  // Two arcs of at most half a turn each can draw any width of cone.
  const rim = (radius: number, side: 1 | -1): string =>
    [0, side]
      .map((to) => `A${radius} ${radius} 0 0 ${side > 0 ? 1 : 0} ${at(radius, to)}`)
      .join('');
  return element('path', { d: `M${at(near, -1)}${rim(near, 1)}L${at(far, 1)}${rim(far, -1)}Z` });
}
