import { encodeRle, type Mask, masksOfPixels } from '@touchline/geometry';
import {
  fileNameOf,
  folderOf,
  liveRecords,
  RECORD_SCHEMAS,
  type SampleRecord,
  type Shape,
  strokeOf,
} from '@touchline/model';
import { decode, encode } from 'fast-png';
import type { Written } from '../format.ts';
import { read } from '../hub/trial.fixture.ts';
import type { Folder } from '../intake/folder.ts';
import { type IntakeOptions, writeDataset, writeFiles } from '../registry.ts';

/* Pictures are 4 × 3, and are written row by row with a digit for each pixel's id: `0110 0110 0002`. */

export const SIZE = { width: 4, height: 3 };

export const idsOf = (rows: string): number[] => [...rows.replaceAll(' ', '')].map(Number);

export const maskIn = (rows: string): Mask => masksOfPixels(idsOf(rows), SIZE).get(1) ?? { ...SIZE, edges: [] };

export const rle = (rows: string): string => encodeRle(maskIn(rows));

export function png(ids: readonly number[], size = SIZE): Uint8Array {
  const data = Uint8Array.from(ids.flatMap((id) => [id % 256, (id >> 8) % 256, id >> 16, 255]));
  return encode({ ...size, data, channels: 4 });
}

export function pixelsOf(bytes: unknown): number[] {
  if (!(bytes instanceof Uint8Array)) throw new Error('no such bitmap');
  const { data, width, height } = decode(bytes);
  const part = (at: number): number => data[at] ?? 0;
  return Array.from(
    { length: width * height },
    (_, n) => part(4 * n) + 256 * part(4 * n + 1) + 65_536 * part(4 * n + 2),
  );
}

export function folderWith(files: Record<string, Uint8Array>): Folder {
  const paths = Object.keys(files);
  return {
    read: (path) => files[path],
    list: (path) => {
      const deeper = paths.filter((one) => folderOf(one) !== path && (path === '' || one.startsWith(`${path}/`)));
      return {
        files: paths.filter((one) => folderOf(one) === path).map(fileNameOf),
        folders: [...new Set(deeper.map((one) => one.slice(path ? path.length + 1 : 0).replace(/\/.*/, '')))],
      };
    },
  };
}

function opened({ files: [main, ...others], losses }: Written) {
  const bitmaps = new Map(others.map(({ path, pieces }) => [path, pixelsOf(pieces[0])]));
  const lost = Object.fromEntries(losses.map(({ what, count }) => [what, count]));
  return { json: JSON.parse(main?.pieces.join('') ?? ''), bitmaps, losses: lost };
}

export type Edit = (records: readonly SampleRecord[]) => readonly SampleRecord[];

/** Reads a file, edits its first sample, and writes it by way of an OSL file. */
export function convert(content: unknown, to: string, options: IntakeOptions & { edit?: Edit; later?: Folder } = {}) {
  const { project, samples } = read('in.json', content, options);
  // The guard would refuse any later edit to a record that does not fit its schema.
  for (const record of [...project, ...samples.flatMap(({ records }) => records)])
    RECORD_SCHEMAS[record.kind].parse(record);
  const { edit = (records) => records, later } = options;
  const dataset = {
    project,
    samples: samples.map((one, n) => (n === 0 ? { ...one, records: edit(one.records) } : one)),
  };
  const direct = opened(writeFiles(dataset, to, { folder: later }));
  const throughOsl = opened(writeFiles(read('osl.json', writeDataset(dataset, 'osl').join('')), to, { folder: later }));
  if (
    JSON.stringify([direct.json, [...direct.bitmaps]]) !== JSON.stringify([throughOsl.json, [...throughOsl.bitmaps]])
  ) {
    throw new Error(`OSL lost something: ${JSON.stringify(direct.json)} became ${JSON.stringify(throughOsl.json)}`);
  }
  return direct;
}

/** A track's nth shape. */
export function shapeOf(records: readonly SampleRecord[], number: number, nth = 0): Shape {
  const track = liveRecords(records, 'track').find((one) => one.number === number);
  const shape = liveRecords(records, 'shape').filter((one) => one.track === track?.id)[nth];
  if (!shape) throw new Error(`track ${number} has no such shape`);
  return shape;
}

export const painting =
  (number: number, rows: string, erase = false): Edit =>
  (records) => {
    const { track, time } = shapeOf(records, number);
    const order = records.length;
    return [
      ...records,
      { kind: 'shape', id: `stroke ${order}`, order, track, time, geometry: strokeOf(maskIn(rows), erase) },
    ];
  };

export const changing =
  (number: number, nth: number, patch: Partial<Shape>): Edit =>
  (records) => {
    const shape = shapeOf(records, number, nth);
    return records.map((record) => (record === shape ? { ...shape, ...patch } : record));
  };
