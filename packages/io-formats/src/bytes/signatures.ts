import { refuse, type SourceOptions } from '../source';

export const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

const FROM_GIS = 'export the layer as GeoJSON or CSV';
export const SHAPEFILE = `a shapefile; ${FROM_GIS}`;

/** How files that are not read begin, as Latin-1, with what they are and what to do. */
const BINARY: readonly [signature: string, advice: string][] = [
  ['PK\x03\x04', 'an archive within an archive; unpack the outer one'],
  [
    '\xd0\xcf\x11\xe0',
    'an old Excel workbook, or one with a password; save it as .xlsx without one, or as CSV',
  ],
  ['\xff\xfe\0\0', 'UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32; save it as UTF-8'],
  ['\0\0\x27\x0a', SHAPEFILE],
  ['SQLite format 3', `a GeoPackage or another SQLite database; ${FROM_GIS}`],
  ['fgb\x03', `FlatGeobuf; ${FROM_GIS}`],
  ['PAR1\x15', 'a Parquet table; save it as CSV'],
  ['\x93NUMPY', 'a NumPy array; save it with numpy.savetxt'],
  ['\x89HDF', 'an HDF5 or OMX file; save the matrix as CSV'],
  ['%PDF-', 'a PDF document; give the table that it was made from, as .xlsx or CSV'],
  ['\x89PNG', 'a picture; give the stops as a table'],
  ['\xff\xd8\xff', 'a picture; give the stops as a table'],
  ['BZh91AY', 'packed with bzip2; unpack it first'],
  ['\xfd7zXZ', 'packed with xz; unpack it first'],
  ['\x28\xb5\x2f\xfd', 'packed with Zstandard; unpack it first'],
  ['7z\xbc\xaf', 'a 7-Zip archive; unpack it first'],
];

export const OSM_MAP = 'an OpenStreetMap map; give a file of stops, and the map to --network';

export function refuseBinary(bytes: Uint8Array, options: SourceOptions): void {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const advice = BINARY.find(([signature]) => head.startsWith(signature))?.[1];
  if (advice) refuse(options, `this is ${advice}`);
  if (head.startsWith('OSMHeader', 6)) refuse(options, `this is ${OSM_MAP}`);
}
