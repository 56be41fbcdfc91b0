import { count, isUrl, quote, UserError } from '@touchline/model';
import { type Cloud, type CloudFormat, refuse } from './cloud.ts';
import { readBinary } from './columns.ts';
import { readPcd } from './pcd.ts';
import { readPly } from './ply.ts';

/** The files with no header, by the names that datasets give them. */
const BARE = new Map<string, 'kitti' | 'nuscenes'>([
  ['kitti', 'kitti'],
  ['binary-xyzi', 'kitti'],
  ['nuscenes', 'nuscenes'],
  ['binary-xyzir', 'nuscenes'],
]);

function readBare(format: 'kitti' | 'nuscenes', bytes: Uint8Array): Cloud {
  const names = ['x', 'y', 'z', 'intensity', ...(format === 'nuscenes' ? ['ring'] : [])];
  const fields = names.map((name) => ({ name, kind: 'F', size: 4, repeat: 1 }));
  const cloud = readBinary({ format, fields, points: Number.POSITIVE_INFINITY }, bytes);
  const size = 4 * names.length;
  if (bytes.length % size === 0) return cloud;
  const place = `byte ${bytes.length}, after ${count(cloud.count, 'point')} of ${size} bytes`;
  return { ...cloud, warning: `it is cut off at ${place}; copy the file again` };
}

function formatOf(bytes: Uint8Array, name: string, type: string | undefined): CloudFormat {
  const head = new TextDecoder().decode(bytes.subarray(0, 2048));
  if (/^ply\s/.test(head)) return 'ply';
  if (/^\s*(?:# ?\.?PCD|(?:#[^\r\n]*[\r\n]\s*)*(?:VERSION|FIELDS|COLUMNS)\s)/i.test(head)) return 'pcd';
  if (head.startsWith('version https://git-lfs'))
    refuse('it is a Git LFS pointer, not the cloud itself; run git lfs pull');
  const path = (isUrl(name) ? name.replace(/[?#].*$/, '') : name).toLowerCase();
  const stated = BARE.get(type?.toLowerCase() ?? '');
  if (stated) return stated;
  if (path.endsWith('.pcd.bin')) return 'nuscenes';
  if (path.endsWith('.bin')) return hasRings(bytes) ? 'nuscenes' : 'kitti';
  if (bytes.length === 0) refuse('it is empty; copy the file again');
  const claimed = type === undefined ? '' : `, though its type is ${quote(type)}`;
  return refuse(`it does not start as a PCD or PLY file does${claimed}; use PCD, PLY, KITTI .bin or .pcd.bin`);
}

/** Whether every fifth value counts a lidar's rings. Where four a point would fit too, that must be no accident. */
function hasRings(bytes: Uint8Array): boolean {
  if (bytes.length % 20 !== 0) return false;
  const values = new Float32Array(new Uint8Array(bytes.subarray(0, 2000)).buffer);
  const telling = bytes.length % 16 !== 0 || values.filter((value) => !Number.isInteger(value)).length >= 40;
  return telling && values.every((value, index) => index % 5 < 4 || Number.isInteger(value));
}

/**
 * Reads PCD and PLY by their content, and headerless floats by `type` (Segments.ai's names) or else by `name`.
 * A file that is cut off gives the points that are there, and a warning. One that cannot be read is a `UserError`.
 */
export function readCloud(bytes: Uint8Array, name: string, type?: string): Cloud {
  try {
    const format = formatOf(bytes, name, type);
    return format === 'pcd' ? readPcd(bytes) : format === 'ply' ? readPly(bytes) : readBare(format, bytes);
  } catch (cause) {
    if (cause instanceof UserError) throw new UserError(cause.kind, `${name}: ${cause.message}`, { cause });
    throw cause;
  }
}
