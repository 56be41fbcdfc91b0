import { boxHeader, viewOf } from './boxes.ts';

/** A file read by range, from a disk or over HTTP. */
export interface MediaFile {
  size: number;
  read(start: number, end: number): Promise<Uint8Array>;
  close?(): unknown;
}

/** Opens a video, and the files that its playlist names. Their paths come joined to the playlist's own. */
export type OpenFile = (path: string) => Promise<MediaFile>;

/** Containers by their first bytes, under the names that ffmpeg has for them. */
const SIGNATURES: Record<string, RegExp> = {
  mov: /^.{4}(?:ftyp|moov|mdat|wide|free|skip)/s,
  matroska: /^.E\xdf\xa3/s,
  mpegts: /^(?:G.{187}){3}|^(?:.{4}G.{187}){3}/s,
  avi: /^RIFF.{4}AVI /s,
  mpeg: /^\0\0.\xba/s,
  flv: /^FLV/,
  asf: /^0&\xb2u/,
  mxf: /^..\+4/s,
  ogg: /^OggS/,
  hls: /^(?:\xef\xbb\xbf)?#EXTM3U/,
};

/** Containers that only ffmpeg can read. */
export function isForeign(container: string | undefined): boolean {
  return ['avi', 'mpeg', 'flv', 'asf', 'mxf', 'ogg'].includes(container ?? '');
}

export async function sniffContainer(file: MediaFile): Promise<string | undefined> {
  const head = String.fromCharCode(...(await file.read(0, Math.min(file.size, 600))));
  return Object.keys(SIGNATURES).find((name) => SIGNATURES[name]?.test(head));
}

/** The contents of an MP4's `moov` box, and whether its last box is all there. */
export async function readMovie(file: MediaFile): Promise<{ moov?: DataView; whole: boolean }> {
  let moov: DataView | undefined;
  // A fragmented file has thousands of boxes, which may each be a request away.
  for (let at = 0, boxes = 0; at + 8 <= file.size && (!moov || boxes < 16); boxes++) {
    const head = viewOf(await file.read(at, Math.min(at + 16, file.size)));
    const { type, header, size } = boxHeader(head, 0, file.size - at);
    // Some cameras append bytes of their own, which are no box at all.
    if (size < header || at + size > file.size) return { moov, whole: type !== 'mdat' };
    if (type === 'moov') moov = viewOf(await file.read(at + header, at + size));
    at += size;
  }
  return { moov, whole: true };
}
