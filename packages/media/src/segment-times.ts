import type { Millis } from '@touchline/model';
import { boxesAt, type TrackHeader, videoTracks, viewOf } from './boxes.ts';

/* The timestamps of the pictures in one segment of a stream, read without decoding it. */

/** When MPEG-TS timestamps start again from 0: a little over 26.5 hours. */
export const TIMESTAMP_WRAP: Millis = 2 ** 33 / 90;

/** The video track of an fMP4 initialisation segment; undefined for any other bytes. */
export function initialisedTrack(bytes: Uint8Array): TrackHeader | undefined {
  return boxesAt(viewOf(bytes), 'moov').flatMap(videoTracks)[0];
}

/** The rising timestamps in an fMP4 segment, as Media Source Extensions see them. */
export function fragmentTimes(bytes: Uint8Array, track: TrackHeader): Millis[] {
  // Browsers honour a first edit that skips media, and ignore one that is a pause.
  const skipped = Math.max(track.edits[0]?.from ?? 0, 0) * 1000;
  const times: Millis[] = [];
  for (const traf of boxesAt(viewOf(bytes), 'moof/traf')) {
    const [[tfhd], [tfdt]] = [boxesAt(traf, 'tfhd'), boxesAt(traf, 'tfdt')];
    if (!tfdt || tfhd?.getUint32(4) !== track.id) continue;
    const stated = tfhd.getUint32(0);
    const usual = stated & 8 ? tfhd.getUint32(8 + (stated & 1 ? 8 : 0) + (stated & 2 ? 4 : 0)) : track.defaultDuration;
    let decoded = tfdt.getUint8(0) === 1 ? Number(tfdt.getBigUint64(4)) : tfdt.getUint32(4);
    for (const trun of boxesAt(traf, 'trun')) {
      const bytesFor = (...flags: number[]): number => flags.filter((flag) => trun.getUint32(0) & flag).length * 4;
      const stride = bytesFor(0x100, 0x200, 0x400, 0x800);
      const count = Math.min(trun.getUint32(4), bytes.length);
      for (let index = 0, at = 8 + bytesFor(1, 4); index < count; index++, at += stride) {
        const delay = bytesFor(0x800) ? trun.getInt32(at + stride - 4) : 0;
        times.push(((decoded + delay) * 1000) / track.timescale - skipped);
        decoded += bytesFor(0x100) ? trun.getUint32(at) : usual;
      }
    }
  }
  return times.sort((a, b) => a - b);
}

const PACKET = 188;

/** The rising timestamps in an MPEG-TS segment, carried on past a wrap; none for any other bytes. */
export function transportTimes(bytes: Uint8Array): Millis[] {
  const view = viewOf(bytes);
  const times: Millis[] = [];
  for (let at = 0; at + PACKET <= bytes.length && bytes[at] === 0x47; at += PACKET) {
    const startsUnit = view.getUint8(at + 1) & 0x40;
    const pes = at + 4 + (view.getUint8(at + 3) & 0x20 ? view.getUint8(at + 4) + 1 : 0);
    if (!startsUnit || pes + 14 > at + PACKET) continue;
    const isTimedVideo = view.getUint32(pes) >>> 4 === 0x1e && view.getUint8(pes + 7) & 0x80;
    if (!isTimedVideo) continue;
    const high = (view.getUint8(pes + 9) >> 1) & 7;
    const time = (high * 2 ** 30 + (view.getUint16(pes + 10) >> 1) * 2 ** 15 + (view.getUint16(pes + 12) >> 1)) / 90;
    times.push(unwrap(time, times[0] ?? time));
  }
  return times.sort((a, b) => a - b);
}

/** The reading of a wrapping timestamp that lies nearest to `near`. */
export function unwrap(time: Millis, near: Millis): Millis {
  return time + Math.round((near - time) / TIMESTAMP_WRAP) * TIMESTAMP_WRAP;
}
