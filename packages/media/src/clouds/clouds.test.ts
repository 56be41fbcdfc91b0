import { expect, test } from 'vitest';
import { readCloud } from './index.ts';

const POINTS = [
  [1, 2, 3, 10],
  [-4.5, 5, 6, 20],
  [7, 8, -9.25, 30],
];
const XYZ = POINTS.flatMap((point) => point.slice(0, 3));

const floats = (values) => new Uint8Array(new Float32Array(values).buffer);
const join = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const rows = POINTS.map((point) => `${point.join(' ')}\n`).join('');
const pcd = (data, points = 3) =>
  `# .PCD v0.7\nVERSION 0.7\nFIELDS x y z intensity\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 1\nWIDTH ${points}\nHEIGHT 1\nPOINTS ${points}\nDATA ${data}\n`;
const ply = (format, points = 3) =>
  `ply\nformat ${format} 1.0\nelement vertex ${points}\n${['x', 'y', 'z', 'intensity'].map((name) => `property float ${name}\n`).join('')}element face 0\nproperty list uchar int vertex_indices\nend_header\n`;
const packed = (lzf, size) => join(new Uint32Array([lzf.length, size]).buffer, lzf);
const byField = floats([0, 1, 2, 3].flatMap((field) => POINTS.map((point) => point[field])));

const FILES = {
  'kitti.bin': floats(POINTS.flat()),
  'top.pcd.bin': floats(POINTS.flatMap((point) => [...point, 7])),
  'rings.bin': floats(POINTS.flatMap((point) => [...point, 7])),
  'ascii.pcd': join(pcd('ascii'), rows),
  'windows.pcd': join(`\uFEFF${pcd('ascii')}${rows}`.replaceAll('\n', '\r\n')),
  'binary.pcd': join(pcd('binary'), floats(POINTS.flat())),
  'packed.pcd': join(
    pcd('binary_compressed'),
    packed(join([31], byField.subarray(0, 32), [15], byField.subarray(32)), 48),
  ),
  'ascii.ply': join(ply('ascii'), rows),
  'little.ply': join(ply('binary_little_endian'), floats(POINTS.flat())),
  'big.ply': join(ply('binary_big_endian'), Buffer.from(floats(POINTS.flat())).swap32()),
};

test.each(Object.entries(FILES))('%s gives its points', (name, bytes) => {
  const { count, positions, intensity, warning } = readCloud(bytes, name);
  expect([count, [...positions], [...intensity], warning]).toEqual([3, XYZ, [10, 20, 30], undefined]);
});

test.each([
  ['kitti.bin', 5, 'byte 43, after 2 points of 16 bytes'],
  ['top.pcd.bin', 5, 'byte 55, after 2 points of 20 bytes'],
  ['ascii.pcd', 6, 'line 13, after 2 of 3 points'],
  ['binary.pcd', 5, 'after 2 of 3 points'],
  ['packed.pcd', 14, 'after 2 of 3 points'],
  ['ascii.ply', 6, 'line 13, after 2 of 3 points'],
  ['little.ply', 5, 'after 2 of 3 points'],
])('%s, cut off, gives what is there and says where it ends', (name, lost, place) => {
  const { positions, warning } = readCloud(FILES[name].subarray(0, -lost), name);
  expect([...positions]).toEqual(XYZ.slice(0, 6));
  expect(warning).toContain(place);
});

test('a header that claims more points than there are allocates only for those that are there', () => {
  const many = 900_000_000_000;
  for (const file of [
    join(pcd('binary', many), floats(POINTS.flat())),
    join(pcd('ascii', many), rows),
    join(ply('binary_little_endian', many), floats(POINTS.flat())),
  ]) {
    expect(readCloud(file, 'a').positions.buffer.byteLength).toBe(36);
  }
  const bomb = join(pcd('binary_compressed', 250_000_000), packed([0, 0], 4_000_000_000));
  expect(() => readCloud(bomb, 'a.pcd')).toThrow('a.pcd: it unpacks to 4000000000 bytes');
});

test('compressed runs repeat earlier bytes, their own too', () => {
  const file = join(pcd('binary_compressed'), packed(join([3], floats([2.5]), [0x40, 3], [0xe0, 31, 3]), 48));
  expect([...readCloud(file, 'a.pcd').positions]).toEqual(Array(9).fill(2.5));
});

test('fields are found among others, doubles stay doubles, and a bad line keeps its place', () => {
  const header = 'FIELDS normal z y x\nSIZE 4 8 8 8\nTYPE F F F F\nCOUNT 2 1 1 1\nPOINTS 3\nDATA ascii\n';
  const cloud = readCloud(join(header, '0 0 3 4000000.01 1\n0 0 what 1 1\n0 0 nan nan nan\n'), 'a.pcd');
  expect([...cloud.positions]).toEqual([1, 4000000.01, 3, 1, 1, Number.NaN, Number.NaN, Number.NaN, Number.NaN]);
  expect([cloud.intensity, cloud.warning]).toEqual([undefined, 'line 8 is not a row of numbers (1 such line in all)']);
});

test('a stated type decides for a file with no header, and what is no cloud is refused by name', () => {
  expect(readCloud(floats(Array(20).fill(1)), 'https://host/a.bin?key=1', 'binary-xyzir').count).toBe(4);
  expect(() => readCloud(join('<html>'), 'a.pcd')).toThrow('a.pcd: it does not start as a PCD or PLY file does');
  expect(() => readCloud(join('VERSION .7\nFIELDS x y\n'), 'a.pcd')).toThrow('its header has no line "DATA"');
  expect(() => readCloud(join('FIELDS x y\nPOINTS 0\nDATA ascii\n'), 'a.pcd')).toThrow('names no field "z"');
});

test.each([
  [4, 'kitti'],
  [5, 'nuscenes'],
])('a .bin of %i values a point, whose length would fit either, is told by its values', (width, format) => {
  const values = Array.from({ length: 200 }, (_, at) => (at % width < 3 ? Math.sin(at + 1) : at % 32));
  expect(readCloud(floats(values), 'a.bin').format).toBe(format);
});
