/* Just enough of the MP4 box format for what mediabunny does not tell: edit lists, and the times in one fragment. */

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The box that starts at `at`. `available` is how far a box of no stated size reaches. */
export function boxHeader(
  view: DataView,
  at: number,
  available: number,
): { type: string; header: number; size: number } {
  const type = String.fromCharCode(...[4, 5, 6, 7].map((index) => view.getUint8(at + index)));
  const size = view.getUint32(at);
  if (size === 1 && at + 16 <= view.byteLength) return { type, header: 16, size: Number(view.getBigUint64(at + 8)) };
  return { type, header: 8, size: size === 0 ? available : size };
}

/** The contents of every box at a path such as `moov/trak`. */
export function boxesAt(view: DataView, path: string): DataView[] {
  const [name, ...rest] = path.split('/');
  const found: DataView[] = [];
  for (let at = 0; at + 8 <= view.byteLength; ) {
    const { type, header, size } = boxHeader(view, at, view.byteLength - at);
    if (size < header || at + size > view.byteLength) break;
    if (type === name) found.push(new DataView(view.buffer, view.byteOffset + at + header, size - header));
    at += size;
  }
  return rest.length === 0 ? found : found.flatMap((box) => boxesAt(box, rest.join('/')));
}

/** The field after a header box's two dates: the timescale of `mvhd` and `mdhd`, the track id of `tkhd`. */
function afterDates(box: DataView | undefined): number {
  return box?.getUint32(box.getUint8(0) === 1 ? 20 : 12) ?? 0;
}

/** One stretch of a track that is shown, in seconds. `from` is negative for a pause with no picture. */
export interface Edit {
  from: number;
  duration: number;
}

export interface TrackHeader {
  id: number;
  timescale: number;
  edits: Edit[];
  /** The duration of a fragment's samples where it states none. */
  defaultDuration: number;
}

/** The video tracks that the contents of a `moov` box declare. */
export function videoTracks(moov: DataView): TrackHeader[] {
  const movieScale = afterDates(boxesAt(moov, 'mvhd')[0]);
  const isVideo = (trak: DataView): boolean => boxesAt(trak, 'mdia/hdlr')[0]?.getUint32(8) === 0x76696465;
  return boxesAt(moov, 'trak')
    .filter(isVideo)
    .map((trak) => {
      const id = afterDates(boxesAt(trak, 'tkhd')[0]);
      const timescale = afterDates(boxesAt(trak, 'mdia/mdhd')[0]);
      const edits: Edit[] = [];
      const [list] = boxesAt(trak, 'edts/elst');
      const wide = list?.getUint8(0) === 1;
      for (let index = 0, at = 8; list && index < list.getUint32(4); index++, at += wide ? 20 : 12) {
        const duration = wide ? Number(list.getBigUint64(at)) : list.getUint32(at);
        const from = wide ? Number(list.getBigInt64(at + 8)) : list.getInt32(at + 4);
        edits.push({ from: from / timescale, duration: duration / movieScale });
      }
      const defaults = boxesAt(moov, 'mvex/trex').find((trex) => trex.getUint32(4) === id);
      return { id, timescale, edits, defaultDuration: defaults?.getUint32(12) ?? 0 };
    });
}
