import { fragmentTimes, initialisedTrack, type TrackHeader, transportTimes } from '@touchline/media';
import type { Millis } from '@touchline/model';
import Hls, { type Fragment } from 'hls.js';

/** A segment's pictures: their timestamps in the stream, and in the element. Both rise. */
export interface SegmentTimes {
  sequence: number;
  stamps: Millis[];
  media: Millis[];
}

interface Reading extends Omit<SegmentTimes, 'sequence'> {
  transport: Millis[];
}

const SEGMENTS_IN_FLIGHT = 32;

/** Not the object itself: a live playlist's refresh replaces that, even while its segment is on the way. */
function keyOf({ type, level, sn }: Fragment): string {
  return `${type} ${level} ${sn}`;
}

/** Leaves out timestamps that are nowhere near the rest of their segment, which some packagers write. */
function plausible(times: readonly Millis[], segment: Fragment): Millis[] {
  const rising = times.toSorted((a, b) => a - b);
  const middle = rising[rising.length >> 1] ?? 0;
  return rising.filter((time) => Math.abs(time - middle) <= segment.duration * 2000 + 1000);
}

/** Reads the timestamps of each segment that hls.js hands to the decoder. */
export function readSegments(hls: Hls, read: (segment: SegmentTimes) => void, failed: (error: unknown) => void): void {
  const readings = new Map<string, Reading>();
  let track: TrackHeader | undefined;
  hls.on(Hls.Events.FRAG_LOADING, (_, { frag }) => {
    readings.delete(keyOf(frag));
    readings.set(keyOf(frag), { transport: [], stamps: [], media: [] });
    for (const old of [...readings.keys()].slice(0, -SEGMENTS_IN_FLIGHT)) readings.delete(old);
  });
  hls.on(Hls.Events.FRAG_LOADED, (_, { frag, payload }) => {
    const reading = readings.get(keyOf(frag));
    if (reading && payload) reading.transport = transportTimes(new Uint8Array(payload));
  });
  hls.on(Hls.Events.BUFFER_APPENDING, (_, { type, frag, data, offset = 0 }) => {
    if (type === 'audio') return;
    track = initialisedTrack(data) ?? track;
    const [reading, sequence, appended] = [readings.get(keyOf(frag)), frag.sn, track ? fragmentTimes(data, track) : []];
    if (!reading || sequence === 'initSegment' || appended.length === 0) return;
    reading.stamps.push(...appended);
    reading.media.push(...appended.map((stamp) => stamp + offset * 1000));
    // FRAG_BUFFERED would be the place, but a seek can cancel that event and leave the pictures in the buffer.
    setTimeout(() => {
      const [transport, media] = [plausible(reading.transport, frag), plausible(reading.media, frag)];
      // hls.js moves a few timestamps to close gaps between TS segments; the segment's own are the true ones.
      read({
        sequence,
        media,
        stamps: transport.length === media.length ? transport : plausible(reading.stamps, frag),
      });
    });
  });
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    if (!track && frag.type === 'main' && frag.sn !== 'initSegment') {
      failed(new Error('The stream has no pictures. Choose a playlist with video.'));
    }
  });
}
