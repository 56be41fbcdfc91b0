import { count, quote } from '@touchline/model';
import { viewOf } from '../boxes.ts';
import { type Cloud, type CloudFormat, cutOff, emptyCloud, refuse } from './cloud.ts';

type Read = (view: DataView, at: number, little: boolean) => number;

/** By kind and size in bytes, as PCD names them. */
const READERS = new Map<string, Read>([
  ['I1', (view, at) => view.getInt8(at)],
  ['U1', (view, at) => view.getUint8(at)],
  ['I2', (view, at, little) => view.getInt16(at, little)],
  ['U2', (view, at, little) => view.getUint16(at, little)],
  ['I4', (view, at, little) => view.getInt32(at, little)],
  ['U4', (view, at, little) => view.getUint32(at, little)],
  ['I8', (view, at, little) => Number(view.getBigInt64(at, little))],
  ['U8', (view, at, little) => Number(view.getBigUint64(at, little))],
  ['F4', (view, at, little) => view.getFloat32(at, little)],
  ['F8', (view, at, little) => view.getFloat64(at, little)],
]);

/** One value of every point, or `repeat` of them side by side. */
export interface Field {
  name: string;
  kind: string;
  size: number;
  repeat: number;
}

export interface Table {
  format: CloudFormat;
  fields: readonly Field[];
  /** As the header has it, which may be untrue. */
  points: number;
}

const INTENSITY = ['intensity', 'scalar_intensity', 'i', 'reflectivity', 'reflectance', 'remission'];

/** The fields that are read: x, y, z and perhaps an intensity. */
function wanted(fields: readonly Field[]): Field[] {
  const named = (name: string): Field | undefined => fields.find((field) => field.name.toLowerCase() === name);
  const axes = ['x', 'y', 'z'].map((axis) => named(axis) ?? refuse(`its header names no field ${quote(axis)}`));
  return [...axes, ...INTENSITY.flatMap((name) => named(name) ?? []).slice(0, 1)];
}

function sumBefore(fields: readonly Field[], field: Field | undefined, of: (field: Field) => number): number {
  return fields.slice(0, field ? fields.indexOf(field) : undefined).reduce((sum, one) => sum + of(one), 0);
}

const bytesOf = ({ size, repeat }: Field): number => size * repeat;

export function rowBytes(fields: readonly Field[]): number {
  return sumBefore(fields, undefined, bytesOf);
}

function cloudFor({ format }: Table, used: readonly Field[], points: number): Cloud {
  const wide = used.slice(0, 3).some(({ kind, size }) => size > (kind === 'F' ? 4 : 2));
  return emptyCloud(format, points, wide, used.length > 3);
}

/** As many points as `bytes` holds whole. They lie point by point or, with `byField`, field by field. */
export function readBinary(table: Table, bytes: Uint8Array, { little = true, byField = false } = {}): Cloud {
  const { fields, points } = table;
  const used = wanted(fields);
  const columns = used.map((field) => ({
    read:
      READERS.get(field.kind + field.size) ??
      refuse(`its field ${quote(field.name)} is of a type that cannot be read; save it as 4-byte floats`),
    start: sumBefore(fields, field, bytesOf) * (byField ? points : 1),
    stride: byField ? bytesOf(field) : rowBytes(fields),
  }));
  const held = columns.map(({ start, stride }) => Math.floor((bytes.length - (byField ? start : 0)) / stride));
  const cloud = cloudFor(table, used, Math.max(Math.min(points, ...held.slice(0, 3)), 0));
  const view = viewOf(bytes);
  for (const [axis, { read, start, stride }] of columns.entries()) {
    const [into = cloud.positions, first, step] = axis < 3 ? [cloud.positions, axis, 3] : [cloud.intensity, 0, 1];
    const end = Math.min(cloud.count, held[axis] ?? 0);
    for (let point = 0; point < end; point++) into[first + point * step] = read(view, start + point * stride, little);
  }
  return cloud;
}

/** A point a line, from line number `firstLine`. A line that cannot be read keeps its place, as a point that is nowhere. */
export function readText(table: Table, lines: readonly string[], firstLine: number): Cloud {
  const { fields, points } = table;
  const used = wanted(fields);
  const places = used.map((field) => sumBefore(fields, field, ({ repeat }) => repeat));
  const width = sumBefore(fields, undefined, ({ repeat }) => repeat);
  const rows = lines.flatMap((line, index) => (line.trim() === '' ? [] : index)).slice(0, points);
  const wordsOf = (row: number | undefined): string[] => lines[row ?? -1]?.trim().split(/\s+/) ?? [];
  if (wordsOf(rows.at(-1)).length < width) rows.pop();
  const cloud = cloudFor(table, used, rows.length);
  const flawed: number[] = [];
  for (const [point, row] of rows.entries()) {
    const words = wordsOf(row);
    const values = places.map((place) => Number(words[place]));
    const odd = places.some(
      (place, axis) => Number.isNaN(values[axis]) && !/^[+-]?(nan|inf)/i.test(words[place] ?? ''),
    );
    if (odd) flawed.push(firstLine + row);
    cloud.positions.set(values.slice(0, 3), point * 3);
    if (cloud.intensity) cloud.intensity[point] = values[3] ?? 0;
  }
  const warnings = [
    flawed.length > 0 && `line ${flawed[0]} is not a row of numbers (${count(flawed.length, 'such line')} in all)`,
    rows.length < points && cutOff(`line ${firstLine + (rows.at(-1) ?? -1) + 1}`, rows.length, points),
  ].filter(Boolean);
  return warnings.length > 0 ? { ...cloud, warning: warnings.join('; ') } : cloud;
}
