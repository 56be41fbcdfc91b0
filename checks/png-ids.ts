import { inflateSync } from 'node:zlib';

/* Reads the ids of a grey or RGBA bitmap. It shares no code with Touchline's reader, so that it can catch its faults. */

function predicted(filter: number, left: number, up: number, corner: number): number {
  if (filter < 4) return [0, left, up, (left + up) >> 1][filter] ?? 0;
  const off = (value: number): number => Math.abs(left + up - corner - value);
  return off(left) <= off(up) && off(left) <= off(corner) ? left : off(up) <= off(corner) ? up : corner;
}

export function idsInPng(png: Buffer): Uint32Array {
  const [width, height, depth, color] = [
    png.readUInt32BE(16),
    png.readUInt32BE(20),
    png.readUInt8(24),
    png.readUInt8(25),
  ];
  const size = color === 6 ? 4 : depth / 8;
  const parts: Buffer[] = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const [data, line, ids] = [inflateSync(Buffer.concat(parts)), width * size + 1, new Uint32Array(width * height)];
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * line + 1; x < line - 1; x++, at++) {
      const [left, corner] = x < size ? [0, 0] : [data[at - size], data[at - size - line]];
      data[at] = (data[at] ?? 0) + predicted(data[y * line] ?? 0, left ?? 0, data[at - line] ?? 0, corner ?? 0);
    }
    for (let x = 0, at = y * line + 1; x < width; x++, at += size) {
      ids[y * width + x] = color === 6 ? data.readUIntLE(at, 3) : data.readUIntBE(at, size);
    }
  }
  return ids;
}
