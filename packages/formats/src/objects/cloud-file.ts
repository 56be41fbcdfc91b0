import { count, UserError } from '@touchline/model';
import type { ReadOptions } from '../format.ts';
import { type Folder, sizeIn } from '../intake/folder.ts';

/** The files that have no header, by their encodings. */
const BYTES_A_POINT = new Map([
  ['kitti', 16],
  ['binary-xyzi', 16],
  ['nuscenes', 20],
  ['binary-xyzir', 20],
]);

export interface CloudFile {
  /** Unset if it cannot be told. */
  points?: number;
  /** What is wrong with it, as the rest of a sentence that starts with its name. */
  flaw?: string;
}

/** Undefined for a file that is missing. One without a header is judged by its size, since a dataset has thousands. */
export function inspectCloud(
  folder: Folder,
  path: string,
  encoding: string | undefined,
  { readCloud }: ReadOptions,
): CloudFile | undefined {
  const size = sizeIn(folder, path);
  if (size === undefined) return undefined;
  const each = /\.bin$/i.test(path)
    ? BYTES_A_POINT.get(encoding?.toLowerCase() ?? (/\.pcd\.bin$/i.test(path) ? 'nuscenes' : ''))
    : undefined;
  if (each !== undefined) {
    const points = Math.floor(size / each);
    const end = `byte ${size}, after ${count(points, 'point')} of ${each} bytes`;
    return { points, flaw: size % each === 0 ? undefined : `it is cut off at ${end}; copy the file again` };
  }
  const bytes = readCloud && folder.read(path);
  try {
    const cloud = bytes && readCloud(bytes, path, encoding);
    return { points: cloud?.count, flaw: cloud?.warning };
  } catch (error) {
    if (error instanceof UserError) return { flaw: error.message.replace(`${path}: `, '') };
    throw error;
  }
}
