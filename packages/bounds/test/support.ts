export type Weigh = (u: number, v: number) => number;
export const range = (count: number) => [...Array(count).keys()];
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The lightest spanning tree, straight from the definition of Prim's method. */
export function plainTree([first, ...rest]: number[], weigh: Weigh) {
  const keys = rest.map((node) => weigh(first, node));
  let total = 0;
  while (rest.length > 0) {
    const index = keys.indexOf(Math.min(...keys));
    const [node] = rest.splice(index, 1);
    total += keys.splice(index, 1)[0];
    rest.forEach((other, i) => (keys[i] = Math.min(keys[i], weigh(node, other))));
  }
  return total;
}
