import { gzipSync } from 'node:zlib';
import { openInstance } from '@tsp/io';
import { describe, expect, test } from 'vitest';
import { workbook, zip } from './support/archives';
import { open } from './support/open';

const stops = [
  { name: 'Depot', lat: 59.25, lon: 18.5 },
  { name: 'Café', lat: 59.5, lon: -18.25 },
  { name: 'Mill', lat: -59.75, lon: 18.125 },
];
type Stop = (typeof stops)[0];
const right = {
  metric: 'GREAT_CIRCLE',
  ids: stops.map(({ name }) => name),
  coordinates: stops.flatMap(({ lat, lon }) => [lat, lon]),
};
const lines = (header: string, line: (stop: Stop) => string, footer = '') =>
  [header, ...stops.map(line), footer].join('\n');
const comma = (value: number) => String(value).replace('.', ',');
const angle = (value: number, sides: string) => {
  const minutes = 60 * (Math.abs(value) % 1);
  return `${Math.floor(Math.abs(value))}°${Math.floor(minutes)}'${60 * (minutes % 1)}"${sides[+(value < 0)]}`;
};
const gpx = (tag: string, head = '<gpx>') =>
  lines(
    head,
    (s) => `<${tag} lon="${s.lon}" lat="${s.lat}"><name>${s.name}</name></${tag}>`,
    '</gpx>',
  );
const kml = lines(
  '<k:kml xmlns:k="k"><k:Folder><k:name>Monday</k:name>',
  (s) =>
    `<k:Placemark><k:Point><k:coordinates>${s.lon}, ${s.lat}</k:coordinates></k:Point><k:name><![CDATA[${s.name}]]></k:name><k:ExtendedData><k:Data name="kg"><k:value>5</k:value></k:Data></k:ExtendedData></k:Placemark>`,
  '</k:Folder></k:kml>',
);
const sheet = [['Deliveries'], [], ['Name', 'LAT', 'Lng'], ...stops.map(Object.values)];
const plain = lines('name,lat,lon', (s) => `${s.name},${s.lat},${s.lon}`);

test.each(
  Object.entries({
    'one cell': lines('name,"Lat/Long"', (s) => `${s.name},"${s.lat}, ${s.lon}"`),
    'one cell, turned': lines('LngLat,name', (s) => `"(${s.lon},${s.lat})",${s.name}`),
    'one cell between semicolons': lines('name;lat, lon', (s) => `${s.name};${s.lat}, ${s.lon}`),
    'one cell with decimal commas': lines(
      'name;latlon',
      (s) => `${s.name};${comma(s.lat)} ${comma(s.lon)}`,
    ),
    'one cell under a title': lines(
      'Stops\nname\tkg\tmin\tGPS (lat lon)',
      (s) => `${s.name}\t5\t7\t${s.lat},${s.lon}`,
    ),
    'degrees and minutes': lines(
      'name;place',
      (s) => `${s.name};${angle(s.lon, 'EW')} ${angle(s.lat, 'NS')}`,
    ),
    EWKT: lines('WKT,name', (s) => `SRID=4326;point z(${s.lon} ${s.lat} 4),${s.name}`),
    records: stops,
    'records under keys': { data: { stops }, tags: [{ a: 1 }] },
    'nested records': stops.map(({ name, lat, lon }) => ({
      Name: name,
      at: { Latitude: `${lat}`, lng: lon },
    })),
    'records with a geometry': stops.map((s) => ({
      id: s.name,
      geometry: { coordinates: [s.lon, s.lat] },
    })),
    'records by id': Object.fromEntries(stops.map(({ name, ...place }) => [name, place])),
    'JSON lines': stops.map((stop) => `${JSON.stringify(stop)}\r\n`).join(''),
    'JSON columns': { name: right.ids, lat: stops.map((s) => s.lat), lon: stops.map((s) => s.lon) },
    'a list of features': stops.map(({ name, lat, lon }) => ({
      type: 'Feature',
      properties: { name },
      geometry: { type: 'Point', coordinates: [lon, lat] },
    })),
    'one cell beside opening hours': lines(
      'name,latlng,from,to',
      (s) => `${s.name},"${s.lat},${s.lon}",8,12`,
    ),
    GPX: gpx('wpt'),
    'GPX in Latin-1': Buffer.from(
      gpx('wpt', '<?xml version="1.0" encoding="ISO-8859-1"?><gpx>'),
      'latin1',
    ),
    KML: kml,
    KMZ: zip({ 'files/pin.png': 'x', 'doc.kml': kml }),
    'a zip of one file': zip({ 'stops.csv': plain, '__MACOSX/._stops.csv': 'x' }),
    workbook: workbook({ Stops: sheet }),
    'a gzipped workbook': gzipSync(workbook({ Stops: sheet })),
  }),
)('%s', async (_, content) => expect(await open(content)).toMatchObject({ ...right, said: '' }));

test.each<[string, unknown, object, RegExp]>([
  [
    'an unnamed order',
    lines('name,gps', (s) => `${s.name},"${s.lat},${s.lon}"`),
    {},
    /read as latitude, longitude/,
  ],
  [
    'an order given',
    lines('name,gps', (s) => `${s.name},"${s.lon},${s.lat}"`),
    { columns: { lonlat: 'gps' } },
    /^$/,
  ],
  [
    'WKT',
    lines('name,geom', (s) => `${s.name},POINT(${s.lon} ${s.lat})`),
    { metric: 'GREAT_CIRCLE' },
    /^$/,
  ],
  [
    'a list of two',
    stops.map((s) => ({ id: s.name, location: [s.lon, s.lat] })),
    {},
    /longitude, latitude/,
  ],
  ['a depot beside the list', { depot: stops[0], stops }, {}, /"depot" is left out/],
  ['one of two lists', { a: stops.slice(1), b: stops }, { matrix: 'b' }, /^$/],
  ['a route', gpx('rtept'), {}, /route points/],
  ['a track too', gpx('wpt', '<gpx><trkpt lat="1" lon="2"/>'), {}, /track points left out: 1/],
  ['a hidden sheet', workbook({ hidden: [[1]], Stops: sheet }), {}, /"Stops" is read; --sheet/],
  ['a sheet by number', workbook({ A: [[1]], B: sheet }), { sheet: '2' }, /^$/],
  [
    'a dialect for a workbook',
    workbook({ A: sheet }),
    { delimiter: ';', decimal: ',' },
    /needs no --delimiter/,
  ],
  ['--sheet for text', Buffer.from(plain), { sheet: 'A' }, /--sheet is ignored/],
  [
    '--encoding against a mark',
    Buffer.from(`\uFEFF${plain}`),
    { encoding: 'latin1' },
    /--encoding is ignored/,
  ],
  [
    '--no-route for points',
    plain,
    { noRoute: 0, mirror: false },
    /--no-route does not.*\n--no-mirror does not/,
  ],
  [
    'a height on the sphere',
    lines('id,a,b,c', (s) => `${s.name},${s.lon},${s.lat},1`),
    { metric: 'GREAT_CIRCLE', columns: { x: 2, y: 3, z: 4 } },
    /z is ignored/,
  ],
  ['--matrix for a table', plain, { matrix: 'a' }, /--matrix does not apply/],
  [
    '--labels for GPX',
    gpx('wpt'),
    { labels: 'top', input: 'matrix' },
    /--labels does not.*\n--input does not/,
  ],
  ['--symmetrize for points', plain, { symmetrize: 'min' }, /changes nothing/],
])('%s', async (_, content, options, said) => {
  expect(await open(content, options)).toMatchObject({
    ...right,
    said: expect.stringMatching(said),
  });
});

test.each([
  ['X,Y\n18.08,59.31\n18.02,59.37', /--metric great-circle/],
  ['[[-122.41,37.77],[-71.06,42.36],[-87.63,41.88]]', /--metric great-circle/],
  ['x,y\n35.68,139.69\n34.69,135.51', /lat=X,lon=Y/],
  ['x,y\n0.12,0.93\n0.87,0.04', /^$/],
  ['x,y\n50,60\n51,62', /^$/],
  ['x,y\n3.21,80.57\n77.14,2.93', /^$/],
])('whether %j looks like degrees', async (text, said) => {
  expect((await open(text)).said).toMatch(said);
  expect((await open(text, { metric: 'EUCLIDEAN' })).said).toBe('');
});

test.each<[unknown, object]>([
  ['id,x,y,kg,\nA,1,2,5,\nB,3,4,6,\nTotal,4,6,11,', { names: ['kg'], rows: [['5'], ['6']] }],
  [
    [
      { x: 1, y: 2 },
      { x: 3, y: 4, tags: ['a'] },
    ],
    { names: ['tags'], rows: [[''], ['["a"]']] },
  ],
  [kml, { names: ['kg'], rows: [['5'], ['5'], ['5']] }],
  [
    {
      type: 'Feature',
      properties: { id: 1, kg: 5 },
      geometry: { type: 'MultiPoint', coordinates: [[1, 2]] },
    },
    { names: ['kg'], rows: [['5']] },
  ],
])('other columns %#', async (content, expected) => {
  expect((await open(content)).source.otherColumns!()).toEqual(expected);
});

test('a Solomon file', async () => {
  const text =
    'C1\nVEHICLE\nNUMBER CAPACITY\n 2 90\nCUSTOMER\nCust No. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n 0 4 5 0 0 99 0\n 1 7 9 10 0 99 9\n';
  expect(await open(text)).toMatchObject({
    ids: ['0', '1'],
    coordinates: [4, 5, 7, 9],
    vehicleRouting: { capacity: 90, demands: Float64Array.of(0, 10) },
  });
});

describe("LKH's lengths", () => {
  const file = (head: string) => `DIMENSION: 2\n${head}\nNODE_COORD_SECTION\n1 0 0\n2 1.5 2`;
  test.each([
    ['EDGE_WEIGHT_TYPE: EXACT_2D', 'EUC_2D', 1000],
    ['EDGE_WEIGHT_TYPE: exact_2d\nSCALE : 10', 'EUC_2D', 10],
    ['SCALE: 100\nEDGE_WEIGHT_TYPE: FLOOR_2D', 'FLOOR_2D', 100],
    ['EDGE_WEIGHT_TYPE: FLOOR_2D', 'FLOOR_2D', 1],
  ])('%j', async (head, metric, scale) => {
    const expected = { metric, coordinates: [0, 0, 1.5 * scale, 2 * scale] };
    expect(await open(file(head))).toMatchObject({
      ...expected,
      source: { isSolverFile: scale === 1 },
    });
    expect((await open(file(head), { metric: 'EUCLIDEAN' })).coordinates).toEqual([0, 0, 1.5, 2]);
  });
});

const entity =
  '<!DOCTYPE gpx [<!ENTITY far SYSTEM "other.txt">]><gpx><wpt lat="1" lon="2"><name>&far;</name></wpt></gpx>';
const damaged = zip({ 'a.csv': plain });
damaged[damaged.length - 22 - 51 + 16] ^= 1;

test.each<[unknown, RegExp, object?]>([
  ['stop no x y load\n1 5 6 7\n2 8 9 4', /5 words for 4 columns.*--columns/],
  ['id,x,y\nMalmö,1,2\nMalmo\u0308,3,4', /line 3: .*repeated; it is first on line 2/],
  ['name,gps\nA,\nB,"1.5,2.5"\nC,"3.5,4.5"', /line 2: the position is empty/],
  ['name,gps\nA,unknown\nB,"1.5,2.5"\nC,"3.5,4.5"', /line 2: the position is "unknown"/],
  ['home,work\n"1.5,2.5","3.5,4.5"\n"2.5,2.5","3.5,5.5"', /two columns hold positions/],
  ['[\n{"x":1,"y":2},\n{"x":3}]', /line 3: item 2: y is missing/],
  [{ a: stops, b: stops }, /--matrix a or --matrix b/],
  ['<gpx>\n<wpt lat="1" lon="2"/>\n<wpt lat="1"/></gpx>', /line 3: .*longitude is missing/],
  [gpx('wpt').slice(0, -8), /cut short/],
  [gpx('wpt'), /cannot give from/, { columns: { from: 'name' } }],
  [entity, /undefined entity/],
  ['<kml><NetworkLink/></kml>', /not followed/],
  ['name,address\nA,1 High St\nB,2 Low St', /geocode/],
  ['<?xml version="1.0"?><osm/>', /OpenStreetMap.*--network/],
  ['<!DOCTYPE html>\n<html><body>', /web page/],
  [{ x: [1, 2, 3], y: [4, 5] }, /differ in length/],
  ['id,WKT\n1,"LINESTRING (1 2,3 4)"', /lines or areas/],
  ['p sp 2 1\na 1 2 3', /DIMACS/],
  [{ type: 'LineString', coordinates: [] }, /no points.*network/],
  [Buffer.from('SQLite format 3\0'), /GeoPackage/],
  [zip({ 'a.shp': '', 'a.dbf': '' }), /shapefile/],
  [zip({ 'content.xml': '', mimetype: '' }), /OpenDocument/],
  [zip({ 'a.csv': plain, 'b.csv': plain }), /holds 2 files/],
  [zip({ 'a.csv': '1'.repeat(1e5) }), /limit of 0.01 MB/, { mostBytes: 1e4 }],
  [zip({ 'a.csv': '1'.repeat(1e5) }, 10), /damaged/, { mostBytes: 1e4 }],
  [damaged, /damaged/],
  [workbook({ A: sheet }).subarray(0, -30), /cut short/],
  [workbook({ A: sheet }), /no sheet "B", only "A"/, { sheet: 'B' }],
  [workbook({ A: [...sheet, ['Lost', 'north', 1]] }), /line 7: the latitude is "north"/],
  [workbook({ A: '<row r="999999"><c r="XFD999999"><v>1</v></c></row>' }), /limit of \d+ cells/],
])('refusal %#', async (content, message, options) => {
  await expect(open(content, options)).rejects.toThrow(message);
});

test('arguments are checked', async () => {
  await expect(openInstance([[0, 1]] as any)).rejects.toThrow(/content/);
  await expect(openInstance(plain, { symmetrize: 'avg' as any })).rejects.toThrow(/symmetrize/);
});

test('the name comes from the file', async () => {
  const { line } = await open(plain, { file: 'plans/week.1.csv.gz' });
  expect(line).toBe('week.1: 3 stops (name, lat, lon), great-circle metres, same both ways');
});
