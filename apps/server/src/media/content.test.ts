import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { demandMedia } from './content.ts';

const folder = mkdtempSync(join(tmpdir(), 'touchline-'));
afterAll(() => rmSync(folder, { recursive: true }));

const latin = (text) => Buffer.from(text, 'latin1');
const floats = (...values) => Buffer.from(new Float32Array(values).buffer);
const noise = createHash('shake256', { outputLength: 4096 }).update('seed').digest();
const DATASET = JSON.stringify({ data: [{ id: 'secret', events: [{ label: 'goal', position_ms: 1234 }] }] });

function isSent(name, bytes, inPlaylist = false) {
  const real = join(folder, name);
  writeFileSync(real, bytes);
  return demandMedia({ path: real, real, size: Buffer.byteLength(bytes), version: '' }, name, inPlaylist).then(
    () => true,
    () => false,
  );
}

test.each(
  Object.entries({
    JSON: DATASET,
    'JSON in UTF-16': Buffer.from(`\ufeff${DATASET}`, 'utf16le'),
    'a table that starts like a video': 'the free kick,12:00\n',
    subtitles: 'WEBVTT\n\n00:01.000 --> 00:02.000\nGoal\n',
    'a database': Buffer.concat([latin('SQLite format 3\0\x10\0\x02\x02'), Buffer.alloc(4076)]),
    'a workbook': Buffer.concat([latin('PK\x03\x04'), Buffer.alloc(2044, DATASET)]),
    gzip: gzipSync(DATASET),
  }),
)('%s is not sent under any name', async (_, bytes) => {
  for (const name of ['b.json', 'b.mp4', 'b.bin', 'b.ts'])
    expect([name, await isSent(name, bytes), await isSent(name, bytes, true)]).toEqual([name, false, false]);
});

test.each(
  Object.entries({
    MP4: latin('\0\0\0\x18ftypisom'),
    'a fragment': latin('\0\0\0\x18stypmsdh'),
    JPEG: latin('\xff\xd8\xff\xe0\0\x10JFIF'),
    NumPy: latin('\x93NUMPY\x01\0'),
    PCD: '# made by us\nVERSION .7\nFIELDS x y z\n',
    'a bare cloud': floats(1.5, -20, 0, 0.3, Number.NaN, 4000, 0.01, 255),
  }),
)('%s is sent under any name', async (_, bytes) => {
  expect(await isSent('file', bytes)).toBe(true);
});

test('bytes of no known kind are sent only as the segments of an encrypted stream', async () => {
  expect([await isSent('0.ts', noise, true), await isSent('0.ts', noise), await isSent('a.p12', noise, true)]).toEqual([
    true,
    false,
    false,
  ]);
});
