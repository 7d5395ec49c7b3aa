import type { Network } from '@tsp/core-geometry';

/**
 * Labels the parts within which all nodes reach each other (Tarjan's algorithm, without recursion).
 * No route passes through a zone, so each is a part of its own.
 */
export function strongParts({ graph, zones = [] }: Network): Int32Array {
  const { nodeCount, offsets, targets } = graph;
  const parts = new Int32Array(nodeCount).fill(-1);
  const order = new Int32Array(nodeCount);
  const lowest = new Int32Array(nodeCount);
  const nextArc = offsets.slice(0, nodeCount);
  for (const zone of zones) nextArc[zone] = offsets[zone + 1];
  const [path, unlabelled]: number[][] = [[], []];
  let visited = 0;
  const enter = (node: number): void => {
    order[node] = lowest[node] = ++visited;
    path.push(node);
    unlabelled.push(node);
  };

  for (let root = 0; root < nodeCount; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextArc[node] === offsets[node + 1]) {
        path.pop();
        while (lowest[node] === order[node] && parts[node] < 0)
          parts[unlabelled.pop() ?? node] = node;
        continue;
      }
      // An arc is looked at again on the way back from its target.
      const target = targets[nextArc[node]];
      if (order[target] === 0) {
        enter(target);
        continue;
      }
      if (parts[target] < 0) lowest[node] = Math.min(lowest[node], lowest[target]);
      nextArc[node]++;
    }
  }
  return parts;
}
