/** For each node, the nodes that one leg leads to. */
export type Legs = readonly Int32Array[];

export function transposed(legs: Legs): Legs {
  const counts = new Int32Array(legs.length);
  for (const row of legs) for (const v of row) counts[v]++;
  const back = Array.from(counts, (count) => new Int32Array(count));
  legs.forEach((row, u) => row.forEach((v) => (back[v][--counts[v]] = u)));
  return back;
}

/** Depth first from `root`, over nodes not yet `seen`. Gives them in the order that they are left. */
function postorder(legs: Legs, root: number, seen: Uint8Array): number[] {
  const left: number[] = [];
  const stack = seen[root] ? [] : [{ node: root, next: 0 }];
  seen[root] = 1;
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const target: number | undefined = legs[top.node][top.next++];
    if (target === undefined) {
      left.push(top.node);
      stack.pop();
    } else if (!seen[target]) {
      seen[target] = 1;
      stack.push({ node: target, next: 0 });
    }
  }
  return left;
}

const ascending = (a: number, b: number): number => a - b;

/** The groups whose nodes all reach each other, with every leg between two going forward (Kosaraju). */
export function strongComponents(legs: Legs): number[][] {
  const seen = new Uint8Array(legs.length);
  const order = legs.flatMap((_, root) => postorder(legs, root, seen)).reverse();
  const back = transposed(legs);
  seen.fill(0);
  return order
    .map((root) => postorder(back, root, seen).sort(ascending))
    .filter((group) => group.length > 0);
}

/** A node whose removal splits the rest, whatever the legs' direction, and the smaller side. */
export function cutNode(legs: Legs, back: Legs): { node: number; behind: number[] } | undefined {
  const visited = [0];
  const rank = new Int32Array(legs.length).fill(-1);
  rank[0] = 0;
  const stack = [{ node: 0, next: 0, low: 0 }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const [row, slot] = [legs[top.node], top.next++];
    const target: number | undefined = row[slot] ?? back[top.node][slot - row.length];
    if (target === undefined) {
      stack.pop();
      const parent = stack.at(-1);
      if (!parent) break;
      // The nodes ranked from `top` on are its subtree; `low` is the earliest that they touch.
      const size = visited.length - rank[top.node];
      if (top.low >= rank[parent.node] && size < legs.length - 1) {
        const inside = new Set(visited.slice(rank[top.node]));
        const isSmaller = 2 * size < legs.length;
        const behind = [...legs.keys()].filter(
          (v) => v !== parent.node && inside.has(v) === isSmaller,
        );
        return { node: parent.node, behind };
      }
      parent.low = Math.min(parent.low, top.low);
    } else if (rank[target] >= 0) top.low = Math.min(top.low, rank[target]);
    else {
      rank[target] = visited.push(target) - 1;
      stack.push({ node: target, next: 0, low: rank[target] });
    }
  }
  return undefined;
}

/** Nodes that have fewer possible successors among them than they are, if there are any (Hall). */
export function shortOfSuccessors(
  legs: Legs,
): { nodes: number[]; successors: number[] } | undefined {
  const holder = new Int32Array(legs.length).fill(-1);
  const held = holder.slice();
  for (let root = 0; root < legs.length; root++) {
    // Breadth first, for a chain of holders who can each move on to another successor.
    const reachedFrom = new Map<number, number>();
    const nodes = [root];
    let free: number | undefined;
    for (const node of nodes) {
      free = legs[node].find((v) => holder[v] < 0);
      for (const v of free === undefined ? legs[node] : [free]) {
        if (reachedFrom.has(v)) continue;
        reachedFrom.set(v, node);
        nodes.push(holder[v]);
      }
      if (free !== undefined) break;
    }
    if (free === undefined) {
      return { nodes: nodes.sort(ascending), successors: [...reachedFrom.keys()].sort(ascending) };
    }
    while (free >= 0) {
      const node = reachedFrom.get(free) as number;
      holder[free] = node;
      [held[node], free] = [free, held[node]];
    }
  }
  return undefined;
}
