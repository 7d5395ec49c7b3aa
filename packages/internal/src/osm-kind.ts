import { TspError } from '@tsp/core-geometry';

const CONVERT = 'convert it with "osmium cat FILE -o map.osm.pbf"';

/** Other ways in which maps come, by how they start. */
const NOT_READ: readonly (readonly [RegExp, string])[] = [
  [/^BZh[1-9]1AY/, `this is packed with bzip2; unpack it or, if it is a map, ${CONVERT}`],
  [/^.{2,3}o5[mc]2/s, `this is an o5m map; ${CONVERT}`],
  [
    /^\s*\{[^[]*"(osm3s|generator)"[^[]*"elements"/,
    'this is OpenStreetMap as JSON; ask for XML, with [out:xml]',
  ],
];

/** OpenStreetMap is UTF-8, but a download that a Windows shell redirected is UTF-16, with its mark. */
export function osmDecoder([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  const isWide = first + second === 0xff + 0xfe;
  return new TextDecoder(!isWide ? 'utf-8' : first === 0xff ? 'utf-16le' : 'utf-16be');
}

/** Which form of OpenStreetMap data starts with these bytes, if any. */
export function osmKind(head: Uint8Array, file?: string): 'pbf' | 'xml' | undefined {
  const text = osmDecoder(head).decode(head);
  if (head[0] === 0 && text.slice(4, 40).includes('OSMHeader')) return 'pbf';
  const root = /^\s*</.test(text) && /<([a-z][\w:.-]*)/i.exec(text.replace(/<!--.*?-->/gs, ''));
  if (root && /^osm(Change)?$/.test(root[1])) return 'xml';
  const refusal = NOT_READ.find(([start]) => start.test(text));
  if (refusal) throw new TspError('unsupported', refusal[1], { file });
  return undefined;
}
