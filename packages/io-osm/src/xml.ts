import { TspError } from '@tsp/core-geometry';
import { osmDecoder, type ByteReader } from '@tsp/internal';
import { SaxesParser } from 'saxes';
import { HISTORY, UNITS_PER_DEGREE, type Pass } from './visitor';

type Attributes = Readonly<Record<string, string | undefined>>;

/** The parser holds a whole tag or text in memory, and nests without limit. Real files need neither. */
const MOST_CHARACTERS_BETWEEN_TAGS = 1 << 24;
const MOST_DEPTH = 32;

/** One pass over OpenStreetMap XML. Entities of a DTD are never expanded. */
export async function visitXml(bytes: ByteReader, pass: Pass): Promise<void> {
  const { visitor, file } = pass;
  const parser = new SaxesParser();
  const fail = (reason: string): never => {
    throw new TspError('invalid-input', reason, { file, line: parser.line });
  };
  const tags = new Map<string, string>();
  const wayNodes: number[] = [];
  const wayPositions: number[] = [];
  /** The node or way that is open, unless it is to be skipped. */
  let element: { readonly name: string; readonly id: number } | undefined;
  let [depth, lastTag, remark] = [0, 0, ''];
  let previous = { name: '', attributes: {} as Attributes };

  const idOf = (text: string | undefined, what: string): number =>
    text && Number.isSafeInteger(Number(text))
      ? Number(text)
      : fail(`${what} is not a whole number`);
  const units = (id: number, name: string, text: string | undefined, most: number): number =>
    text?.trim() && Math.abs(Number(text)) <= most
      ? Math.round(Number(text) * UNITS_PER_DEGREE)
      : fail(`node ${id} needs a ${name} between -${most} and ${most}`);

  const openElement = (name: string, attributes: Attributes): void => {
    if (name === 'remark') parser.on('text', (text) => (remark = text.trim()));
    if (name !== 'node' && name !== 'way') return;
    const isRepeat = name === previous.name && attributes.id === previous.attributes.id;
    if (isRepeat && attributes.version !== previous.attributes.version) fail(HISTORY);
    previous = { name, attributes };
    // Editors save what was deleted too.
    if (attributes.action === 'delete' || attributes.visible === 'false') return;
    if (!(name === 'node' ? visitor.wantsNodes : visitor.wantsWays)) return;
    const id = idOf(attributes.id, `the id of this ${name}`);
    element = { name, id };
    if (name === 'way') return;
    visitor.node(id, units(id, 'lon', attributes.lon, 180), units(id, 'lat', attributes.lat, 90));
  };

  const openPart = (name: string, { k, v, ref, lon, lat }: Attributes): void => {
    if (name === 'tag' && k && v && visitor.keys.has(k)) tags.set(k, v);
    if (name !== 'nd') return;
    const id = idOf(ref, 'the ref of this nd');
    wayNodes.push(id);
    if (lon && lat) wayPositions.push(id, units(id, 'lon', lon, 180), units(id, 'lat', lat, 90));
  };

  const closeElement = ({ name, id }: NonNullable<typeof element>): void => {
    if (name === 'node' && tags.size > 0) visitor.nodeTags(id, tags);
    if (name === 'way' && visitor.way(id, wayNodes, tags)) {
      for (let at = 0; at < wayPositions.length; at += 3) {
        visitor.wayNode(wayPositions[at], wayPositions[at + 1], wayPositions[at + 2]);
      }
    }
    if (tags.size > 0) tags.clear();
    wayNodes.length = wayPositions.length = 0;
    element = undefined;
  };

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    const hint = /^unclosed|^unexpected end/.test(cause) ? '; is the file cut short?' : '';
    fail(`this is not valid XML: ${cause}${hint}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    lastTag = parser.position;
    if (++depth > MOST_DEPTH) fail('this XML is nested too deeply to be a map');
    if (depth === 1 && name === 'osmChange') fail('this is a list of changes to a map, not a map');
    if (depth === 1 && name !== 'osm')
      fail('this XML is not OpenStreetMap, which starts with <osm>');
    if (depth === 2) openElement(name, attributes);
    if (depth === 3 && element) openPart(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    if (depth-- !== 2) return;
    if (element) closeElement(element);
    if (name !== 'remark') return;
    parser.off('text');
    // Overpass ends a reply that ran out of time or memory with a remark, in well-formed XML.
    if (/error/i.test(remark)) fail(`the server left this map unfinished: ${remark.slice(0, 200)}`);
  });

  const decoder = osmDecoder(await bytes.peek(2));
  let written = 0;
  for await (const piece of bytes.rest()) {
    const decoded = decoder.decode(piece, { stream: true });
    const text = written === 0 ? decoded.trimStart() : decoded;
    parser.write(text);
    written += text.length;
    if (written - lastTag > MOST_CHARACTERS_BETWEEN_TAGS) fail('this tag or text never ends');
    await pass.breathe();
  }
  parser.close();
}
