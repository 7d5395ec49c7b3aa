import { nodeId, type Network, type NetworkLinks } from '@tsp/core-geometry';
import { graphOfLinks } from '@tsp/internal';
import type { Cut } from './link-index';
import type { Point, Shapes } from './shapes';

/** A node for a stop: within some links, or tied to a node at the same point by a link of length 0. */
export type NewNode = { readonly id: string; readonly point: Point } & (
  { readonly cuts: readonly Cut[] } | { readonly tiedTo: number }
);

interface Mark {
  readonly place: number;
  readonly node: number;
}

/** The network with these nodes after its own. Links that share a cut are joined there. */
export function withNodes(network: Network, shapes: Shapes, added: readonly NewNode[]): Network {
  const { graph, positions } = network;
  if (added.length === 0 || !positions) return network;
  const table = new LinkTable(shapes);
  const marks = new Map<number, Mark[]>();
  const coordinates = new Float64Array(2 * (graph.nodeCount + added.length));
  coordinates.set(positions.coordinates);
  added.forEach((stop, index) => {
    const node = graph.nodeCount + index;
    coordinates.set([table.wrapped(stop.point[0]), stop.point[1]], 2 * node);
    for (const { link, place } of 'cuts' in stop ? stop.cuts : []) {
      marks.set(link, [...(marks.get(link) ?? []), { place, node }]);
    }
  });

  for (let link = 0; link < shapes.linkCount; link++) table.addPieces(link, marks.get(link));
  added.forEach((stop, index) => {
    if ('tiedTo' in stop) table.addTie(stop.tiedTo, graph.nodeCount + index);
  });
  const links = table.finish();
  const ids = Array.from({ length: graph.nodeCount }, (_, node) => nodeId(graph, node)).concat(
    added.map(({ id }) => id),
  );
  return {
    ...network,
    graph: graphOfLinks(links, { nodeCount: ids.length, ids }),
    positions: { coordinates, geographic: shapes.geographic },
    links,
  };
}

class LinkTable {
  private readonly ends: number[] = [];
  private readonly lengths: number[] = [];
  private readonly bends: number[] = [];
  private readonly bendOffsets = [0];
  private readonly ids: string[] = [];
  private readonly idOffsets = [0];

  constructor(private readonly shapes: Shapes) {}

  wrapped(x: number): number {
    return this.shapes.geographic && Math.abs(x) > 180 ? x - 360 * Math.round(x / 360) : x;
  }

  /** Copies a link, cut at its marks. Each piece takes its share of the length on the ground. */
  addPieces(link: number, marks?: readonly Mark[]): void {
    const { ends, bends } = this.shapes.links;
    const last = bends ? 1 + bends.offsets[link + 1] - bends.offsets[link] : 1;
    let from = { place: 0, node: ends[2 * link] };
    const end = { place: last, node: ends[2 * link + 1] };
    if (!marks) return this.addPiece(link, [from, end], 1);

    const line = this.shapes.lineOf(link);
    const behind = [0];
    for (let bend = 1; bend <= last; bend++) {
      behind.push(behind[bend - 1] + this.shapes.distance(line[bend - 1], line[bend]));
    }
    const shareBehind = ({ place }: Mark): number => {
      const segment = Math.min(Math.floor(place), last - 1);
      const within = (place - segment) * (behind[segment + 1] - behind[segment]);
      return behind[last] > 0 ? (behind[segment] + within) / behind[last] : place / last;
    };
    for (const to of [...marks.toSorted((a, b) => a.place - b.place), end]) {
      this.addPiece(link, [from, to], Math.max(0, shareBehind(to) - shareBehind(from)));
      from = to;
    }
  }

  addTie(from: number, to: number): void {
    this.ends.push(from, to);
    this.lengths.push(0, 0);
    this.endRow();
  }

  finish(): NetworkLinks {
    const { bends, ids } = this.shapes.links;
    return {
      ends: Int32Array.from(this.ends),
      lengths: Float64Array.from(this.lengths),
      ...(bends && {
        bends: {
          offsets: Int32Array.from(this.bendOffsets),
          coordinates: Float64Array.from(this.bends),
        },
      }),
      ...(ids && { ids: { offsets: Int32Array.from(this.idOffsets), values: this.ids } }),
    };
  }

  private addPiece(link: number, [from, to]: readonly [Mark, Mark], share: number): void {
    const { lengths, bends, ids } = this.shapes.links;
    this.ends.push(from.node, to.node);
    for (let side = 2 * link; side < 2 * link + 2; side++) {
      this.lengths.push(lengths[side] === Infinity ? Infinity : share * lengths[side]);
    }
    for (let place = Math.floor(from.place) + 1; bends && place < to.place; place++) {
      const bend = bends.offsets[link] + place - 1;
      this.bends.push(bends.coordinates[2 * bend], bends.coordinates[2 * bend + 1]);
    }
    for (let index = ids?.offsets[link] ?? 0; ids && index < ids.offsets[link + 1]; index++) {
      this.ids.push(ids.values[index]);
    }
    this.endRow();
  }

  private endRow(): void {
    this.bendOffsets.push(this.bends.length / 2);
    this.idOffsets.push(this.ids.length);
  }
}
