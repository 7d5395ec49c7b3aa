import { geometryOf, nodeId, tourLength, TspError, type Instance } from '@tsp/core-geometry';
import { checkInstance, checkNode, checkOptions, invalid } from '@tsp/internal';
import { hasCones } from './layout';
import type { RayOptions } from './types';

function unsupported(reason: string): never {
  throw new TspError('unsupported', reason);
}

export function checkRequest(instance: Instance, options: RayOptions): void {
  checkInstance(instance);
  checkDeviation(options?.deviation);
  checkOptions(options);
  const { rule = 'stretch', greedy, tour, routeLength, conesOf } = options;
  if (rule !== 'stretch' && rule !== 'paper') invalid(`the rule is stretch or paper, not ${rule}`);
  if (greedy && rule === 'paper') {
    invalid("the greedy pass needs a promise to keep, and the paper's rule makes none");
  }
  if (routeLength !== undefined && !(Number.isFinite(routeLength) && routeLength >= 0)) {
    invalid(`the route length is ${routeLength}; it must be a number of 0 or more`);
  }
  if (conesOf !== undefined) checkNode(conesOf, instance.nodeCount, 'conesOf');
  if (tour !== undefined && tourLength(instance, tour) === Infinity) {
    invalid('the tour uses a closed leg');
  }
  checkLengths(instance);

  if ((rule === 'paper' || conesOf !== undefined) && !hasCones(geometryOf(instance))) {
    const what = rule === 'paper' ? "the paper's rule needs" : 'cones need';
    const kind = instance.dimensions === 3 ? `${instance.metric} in 3D` : instance.metric;
    unsupported(`${what} straight-line lengths in the plane or on the globe, not ${kind}`);
  }
}

function checkDeviation(deviation: unknown): void {
  const entries = typeof deviation === 'object' && deviation ? Object.entries(deviation) : [];
  if (entries.length !== 1 || !['share', 'length'].includes(entries[0][0])) {
    invalid('the deviation must be either { share }, such as 0.05 for 5%, or { length }');
  }
  const amount = entries[0][1];
  if (!(Number.isFinite(amount) && amount >= 0)) {
    invalid(`the deviation is ${amount}; it must be a number of 0 or more`);
  }
}

function checkLengths(instance: Instance): void {
  const { matrix, nodeCount } = instance;
  for (let index = 0; index < matrix.length; index++) {
    if (!(matrix[index] < 0) || index % (nodeCount + 1) === 0) continue;
    const [from, to] = [Math.floor(index / nodeCount), index % nodeCount];
    const pair = `from node ${nodeId(instance, from)} to node ${nodeId(instance, to)}`;
    unsupported(`the length ${pair} is ${matrix[index]}; ray elimination needs 0 or more`);
  }
}
