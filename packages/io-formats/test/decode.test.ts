import { gzipSync } from 'node:zlib';
import { seededRandom, TspError } from '@tsp/core-geometry';
import { decodeText } from '@tsp/io-formats';
import { expect, test } from 'vitest';

const text = 'id,x\nCafé €,1\n';
const utf16 = (value: string) => Buffer.from(value, 'utf16le');

test.each(
  Object.entries({
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${text}`),
    'UTF-16 LE': utf16(`\uFEFF${text}`),
    'UTF-16 BE': utf16(`\uFEFF${text}`).swap16(),
    'UTF-16 LE without a mark': utf16(text),
    'UTF-16 BE without a mark': utf16(text).swap16(),
    'Windows-1252': Buffer.from(text.replace('€', '\x80'), 'latin1'),
    'Ctrl-Z at the end': Buffer.from(`${text}\x1a`),
  }),
)('%s, plain and packed', async (_, bytes) => {
  expect(await decodeText(bytes)).toBe(text);
  expect(await decodeText(gzipSync(bytes))).toBe(text);
});

test('a guessed code page is reported, and can be named', async () => {
  const warnings: string[] = [];
  const bytes = Uint8Array.of(0x61, 0x0a, 0xc4, 0xe0);
  await decodeText(bytes, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/line 2: .*--encoding/)]);
  expect(await decodeText(bytes, { encoding: 'windows-1251' })).toBe('a\nДа');
  await expect(decodeText(bytes, { encoding: 'nope' })).rejects.toThrow(/unknown/);
});

test.each([
  [gzipSync(text).subarray(0, 20), /cut short/],
  [gzipSync(text).subarray(0, -3), /cut short/],
  [utf16(`\uFEFF${text}`).subarray(0, -1), /line 2: .*utf-16le/],
  [Buffer.from('PK\x03\x04'), /zip data is damaged/],
  [Buffer.from('some long text\n\0'), /line 2: .*not a text file/],
])('fault %#', (bytes, message) => expect(decodeText(bytes)).rejects.toThrow(message));

test('gzip is refused at the stated size', async () => {
  const member = gzipSync(Buffer.alloc(1e7, '1'));
  const tenGigabytes = Buffer.concat(Array(1000).fill(member));
  await expect(decodeText(tenGigabytes)).rejects.toThrow(
    /unpacks to more than the limit of 500 MB/,
  );
  await expect(decodeText(member, { mostBytes: 1e7 - 1 })).rejects.toThrow(/limit/);
  expect(await decodeText(Buffer.concat(Array(7).fill(member)))).toHaveLength(7e7);
});

test('damaged bytes give text or our error', async () => {
  const random = seededRandom(1);
  const outcomes = new Set();
  for (let round = 0; round < 300; round++) {
    const bytes = round % 2 ? gzipSync(text) : utf16(`\uFEFF${text}`);
    bytes[Math.floor(random() * bytes.length)] = 256 * random();
    const result = await decodeText(bytes.subarray(0, 60 * random())).catch((error) => error);
    outcomes.add(result instanceof TspError ? 'refused' : typeof result);
  }
  expect(outcomes).toEqual(new Set(['refused', 'string']));
});
