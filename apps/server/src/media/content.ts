import { sniffContainer } from '@touchline/media';
import { extensionOf, quote, UserError } from '@touchline/model';
import { openDiskFile } from './disk-file.ts';
import type { FoundFile } from './locate.ts';

/*
 * A media folder also holds datasets, other projects' among them, and a manager can name any file in it as an input.
 * So what leaves the server is chosen by its first bytes, and never by its name or by the type that its input states.
 */

const HEAD_BYTES = 2048;

/** Kinds that may start as text does. */
const TEXT_SIGNATURES = {
  playlist: /^(?:\xef\xbb\xbf)?#EXTM3U/,
  ply: /^ply\s/,
  pcd: /^\s*(?:# ?\.?PCD|(?:#[^\r\n]*[\r\n]\s*)*(?:VERSION\s+[\d.]+\s|(?:FIELDS|COLUMNS)\s))/i,
  // It holds only a hash, and the cloud reader explains it.
  lfsPointer: /^version https:\/\/git-lfs/,
};

/** Video containers are known to `sniffContainer`. */
const BINARY_SIGNATURES = {
  picture: /^(?:\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|BM.{4}\0{4})/s,
  segment: /^(?:.{4}(?:styp|sidx|moof|emsg|prft)|G.{187}(?:G.{187})?$|ID3|\xff[\xf0\xf1\xf8\xf9\xfb])/s,
  npy: /^\x93NUMPY/,
  parquet: /^PAR1/,
  hdf5: /^(?:.{512}){0,2}\x89HDF/s,
};

/** In UTF-8 or an 8-bit encoding. Text in UTF-16 passes for none of the binary kinds either. */
function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d));
}

function floatsOf(bytes: Uint8Array): number[] {
  return [...new Float32Array(bytes.slice(0, bytes.length - (bytes.length % 4)).buffer)];
}

/** KITTI's and nuScenes' clouds have no header. Read as floats, nearly any other data is absurdly large or small. */
function areCoordinates(bytes: Uint8Array): boolean {
  const sizes = floatsOf(bytes)
    .map(Math.abs)
    .filter((size) => size > 0);
  return sizes.length > 0 && sizes.filter((size) => size > 1e-10 && size < 1e8).length >= 0.9 * sizes.length;
}

/** An encrypted stream's key and segments look like nothing at all. */
function mayBeEncrypted({ real, size }: FoundFile, head: Uint8Array): boolean {
  if (size === 16) return true;
  const noise = new Set(head).size > Math.min(head.length / 2, 200);
  return noise && size % 16 === 0 && ['.ts', '.m4s', '.mp4', '.aac'].includes(extensionOf(real));
}

/** A sweep may start with thousands of points at the origin, or at no place at all. */
function mayBeBlankCloud({ real }: FoundFile, head: Uint8Array): boolean {
  return extensionOf(real) === '.bin' && floatsOf(head).every((value) => !value);
}

async function isShown(file: FoundFile, inPlaylist: boolean): Promise<boolean> {
  const disk = await openDiskFile(file.real);
  const head = await disk.read(0, Math.min(disk.size, HEAD_BYTES)).finally(disk.close);
  const text = String.fromCharCode(...head);
  const fits = (signatures: Record<string, RegExp>): boolean => Object.values(signatures).some((one) => one.test(text));
  if (head.length === 0 || fits(TEXT_SIGNATURES) || (inPlaylist && mayBeEncrypted(file, head))) return true;
  if (isText(head)) return false;
  const container = await sniffContainer({ size: head.length, read: async (start, end) => head.subarray(start, end) });
  return container !== undefined || fits(BINARY_SIGNATURES) || areCoordinates(head) || mayBeBlankCloud(file, head);
}

/** Call it before a file's bytes are sent to a member. `name` is what the input, or its playlist, calls the file. */
export async function demandMedia(file: FoundFile, name: string, inPlaylist = false): Promise<void> {
  if (await isShown(file, inPlaylist)) return;
  const kinds = 'a video, a picture, a point cloud or tracking data';
  throw new UserError(
    'forbidden',
    `${quote(name)} is damaged or is not ${kinds}, so it is not sent; choose another file`,
  );
}
