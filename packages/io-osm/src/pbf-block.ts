import { PbfReader } from 'pbf';
import { UNITS_PER_DEGREE, type Visitor } from './visitor';

// Field numbers, from the format's osmformat.proto.
const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
export const GROUP = { nodes: 1, denseNodes: 2, ways: 3, relations: 4 };
const ELEMENT = { id: 1, keys: 2, values: 3 };
const NODE = { lat: 8, lon: 9, denseTags: 10 };
const WAY = { nodes: 8, lats: 9, lons: 10 };

const NANODEGREES_PER_UNIT = 1e9 / UNITS_PER_DEGREE;

/** Reports the nodes and ways of one unpacked block. */
export function visitBlock(bytes: Uint8Array, visitor: Visitor): void {
  new Block(bytes, visitor).visit();
}

class Block {
  private readonly pbf: PbfReader;
  private readonly stringStarts: number[] = [];
  private readonly strings: (string | undefined)[];
  /** For each string that was met as a key: itself if it is wanted, else null. */
  private readonly keys: (string | null | undefined)[];
  private readonly groups: [start: number, end: number][] = [];
  private readonly tags = new Map<string, string>();
  private readonly wayNodes: number[] = [];
  /** Where the value of each field of the current element starts; 0 if it has none. */
  private readonly fields = new Int32Array(11);
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly visitor: Visitor,
  ) {
    const pbf = (this.pbf = new PbfReader(bytes));
    for (let field; (field = pbf.nextField());) {
      if (field === BLOCK.granularity) this.granularity = pbf.readVarint();
      else if (field === BLOCK.latOffset) this.latOffset = pbf.readVarint(true);
      else if (field === BLOCK.lonOffset) this.lonOffset = pbf.readVarint(true);
      else if (field === BLOCK.strings) {
        for (const end = this.readEnd(); pbf.nextField(end);) this.stringStarts.push(pbf.pos);
      } else if (field === BLOCK.group) {
        const end = this.readEnd();
        this.groups.push([pbf.pos, end]);
        pbf.pos = end;
      }
    }
    this.strings = new Array(this.stringStarts.length);
    this.keys = new Array(this.stringStarts.length);
  }

  visit(): void {
    const { pbf, visitor } = this;
    for (const [start, groupEnd] of this.groups) {
      pbf.pos = start;
      for (let field; (field = pbf.nextField(groupEnd));) {
        const end = this.readEnd();
        if (field === GROUP.ways && visitor.wantsWays) this.way(end);
        else if (field === GROUP.denseNodes && visitor.wantsNodes) this.denseNodes(end);
        else if (field === GROUP.nodes && visitor.wantsNodes) this.node(end);
        pbf.pos = end;
      }
    }
  }

  /** Reads the length of a message or a list, and gives its end. */
  private readEnd(pbf = this.pbf): number {
    const end = pbf.readVarint() + pbf.pos;
    if (end <= this.bytes.length) return end;
    throw new Error('a list runs past its end');
  }

  private findFields(end: number): void {
    const { pbf, fields } = this;
    fields.fill(0);
    for (let field; (field = pbf.nextField(end));) fields[field] = pbf.pos;
  }

  /** Moves a reader to the start of a packed list of the current element, and gives its end. */
  private openList(field: number, pbf = this.pbf): number {
    pbf.pos = this.fields[field];
    return pbf.pos === 0 ? 0 : this.readEnd(pbf);
  }

  private string(index: number): string {
    if (!(index < this.stringStarts.length)) throw new Error('a tag names no string');
    if (this.strings[index] !== undefined) return this.strings[index];
    const { pbf } = this;
    const resume = pbf.pos;
    pbf.pos = this.stringStarts[index];
    const text = (this.strings[index] = pbf.readString());
    pbf.pos = resume;
    return text;
  }

  private wantedKey(index: number): string | null {
    const known = this.keys[index];
    if (known !== undefined) return known;
    const key = this.string(index);
    return (this.keys[index] = this.visitor.keys.has(key) ? key : null);
  }

  /** Fills `tags` from the current element, and says whether it has any that are wanted. */
  private readTags(): boolean {
    const { pbf, tags } = this;
    if (tags.size > 0) tags.clear();
    this.openList(ELEMENT.values);
    let valueAt = pbf.pos;
    for (const end = this.openList(ELEMENT.keys); pbf.pos < end;) {
      const key = this.wantedKey(pbf.readVarint());
      const keyAt = pbf.pos;
      pbf.pos = valueAt;
      const value = pbf.readVarint();
      if (key !== null) tags.set(key, this.string(value));
      valueAt = pbf.pos;
      pbf.pos = keyAt;
    }
    return tags.size > 0;
  }

  private units(value: number, offset: number): number {
    return Math.round((offset + this.granularity * value) / NANODEGREES_PER_UNIT);
  }

  private place(id: number, lon: number, lat: number, onWay: boolean): void {
    const longitude = this.units(lon, this.lonOffset);
    const latitude = this.units(lat, this.latOffset);
    const isOnEarth =
      Math.abs(longitude) <= 180 * UNITS_PER_DEGREE && Math.abs(latitude) <= 90 * UNITS_PER_DEGREE;
    // On a way, an impossible position stands for a node that the extract does not hold.
    if (!isOnEarth && !onWay) throw new Error(`node ${id} has no possible position`);
    if (!onWay) this.visitor.node(id, longitude, latitude);
    else if (isOnEarth) this.visitor.wayNode(id, longitude, latitude);
  }

  private node(end: number): void {
    const { pbf, fields } = this;
    this.findFields(end);
    const [id, lon, lat] = [ELEMENT.id, NODE.lon, NODE.lat].map((field) => {
      if (fields[field] === 0) throw new Error('a node lacks its id or its position');
      pbf.pos = fields[field];
      return pbf.readSVarint();
    });
    this.place(id, lon, lat, false);
    if (this.readTags()) this.visitor.nodeTags(id, this.tags);
  }

  /** Ids and positions are lists of differences. Tags are pairs, with a 0 after each node's. */
  private denseNodes(end: number): void {
    const { tags, visitor } = this;
    this.findFields(end);
    const [ids, lons, lats, pairs] = Array.from({ length: 4 }, () => new PbfReader(this.bytes));
    const idsEnd = this.openList(ELEMENT.id, ids);
    const [lonsEnd, latsEnd] = [this.openList(NODE.lon, lons), this.openList(NODE.lat, lats)];
    const pairsEnd = this.openList(NODE.denseTags, pairs);
    if (tags.size > 0) tags.clear();
    for (let id = 0, lon = 0, lat = 0; ids.pos < idsEnd;) {
      id += ids.readSVarint();
      lon += lons.readSVarint();
      lat += lats.readSVarint();
      this.place(id, lon, lat, false);
      for (let index; pairs.pos < pairsEnd && (index = pairs.readVarint()) !== 0;) {
        const key = this.wantedKey(index);
        const value = pairs.readVarint();
        if (key !== null) tags.set(key, this.string(value));
      }
      if (tags.size === 0) continue;
      visitor.nodeTags(id, tags);
      tags.clear();
    }
    if (lons.pos !== lonsEnd || lats.pos !== latsEnd) {
      throw new Error('its nodes and positions differ in number');
    }
  }

  private way(end: number): void {
    const { pbf, fields, wayNodes } = this;
    this.findFields(end);
    if (!this.readTags()) return;
    if (fields[ELEMENT.id] === 0) throw new Error('a way lacks its id');
    pbf.pos = fields[ELEMENT.id];
    const id = pbf.readVarint(true);
    this.readSums(WAY.nodes, wayNodes);
    if (!this.visitor.way(id, wayNodes, this.tags) || fields[WAY.lats] === 0) return;
    const [lons, lats] = [this.readSums(WAY.lons, []), this.readSums(WAY.lats, [])];
    wayNodes.forEach((node, index) => this.place(node, lons[index], lats[index], true));
  }

  private readSums(field: number, sums: number[]): number[] {
    const { pbf } = this;
    let [count, sum] = [0, 0];
    for (const end = this.openList(field); pbf.pos < end;) sums[count++] = sum += pbf.readSVarint();
    sums.length = count;
    return sums;
  }
}
