import type { Frames } from '@touchline/media';
import type { Millis } from '@touchline/model';
import Hls, { type ErrorData, type LevelDetails } from 'hls.js';
import type { Feed, FeedHost } from './feed.ts';
import { readSegments, type SegmentTimes } from './read-segments.ts';
import { type AnchorStore, StreamTimeline } from './stream-timeline.ts';

export interface Stream {
  url: string;
  store: AnchorStore;
  /** The frames of a whole recording, for a playlist that the server can read. */
  index?: () => Promise<Frames | undefined>;
}

function failure({ details, response, error, frag, url }: ErrorData): Error {
  const what = frag ? `Segment ${frag.sn} of the stream` : 'The playlist';
  if (!/load/i.test(details))
    return new Error(`${what} cannot be played (${error.message}). Check the stream, or use an MP4.`);
  const foreign = new URL(frag?.url ?? url ?? '', location.href).origin !== location.origin;
  const cause = response?.code ? `HTTP ${response.code}` : 'no answer';
  return new Error(
    `${what} could not be loaded (${cause}). Check that it is there${foreign ? ', and that its host allows this site (CORS)' : ''}.`,
  );
}

function isBuffered({ buffered }: HTMLVideoElement, timestamp: Millis): boolean {
  const holds = (_: unknown, range: number): boolean =>
    buffered.start(range) <= timestamp / 1000 && timestamp / 1000 <= buffered.end(range);
  return Array.from({ length: buffered.length }).some(holds);
}

/** Plays an HLS stream with hls.js, reading each segment's own timestamps as it goes to the decoder. */
export function openStream(stream: Stream, host: FeedHost): Promise<Feed> {
  if (!Hls.isSupported())
    throw new Error('This browser cannot play HLS frame by frame. Use another browser, or an MP4.');
  const hls = new Hls({
    // A worker would take each segment's bytes away before their timestamps were read.
    enableWorker: false,
    lowLatencyMode: false,
    autoStartLoad: false,
    enableInterstitialPlayback: false,
    // A seek to a segment's last frames must load that segment, not the next.
    maxFragLookUpTolerance: 0,
    backBufferLength: host.stills ? 30 : 600,
    ...(host.stills ? { maxBufferLength: 1, maxMaxBufferLength: 1 } : {}),
  });
  host.signal.addEventListener('abort', () => hls.destroy());
  const timeline = new StreamTimeline(stream.store);
  let details: LevelDetails | undefined;
  let placing = Promise.resolve();

  const feed: Feed = {
    get frames() {
      return timeline.frames;
    },
    get liveEdge() {
      if (!details?.live) return undefined;
      // The newest segment is still to be fetched, and the next to be written.
      return Math.max(timeline.end - details.targetduration * 2000, timeline.frames.timeOf(timeline.frames.first));
    },
    toMedia: (time) => timeline.toMedia(time),
    fromMedia: (timestamp) => timeline.fromMedia(timestamp),
  };

  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => (timeline.ready ? host.failed(error) : reject(error));
    const refresh = (): void => {
      if (!timeline.ready || host.signal.aborted) return;
      timeline.refresh((timestamp) => isBuffered(host.video, timestamp));
      resolve(feed);
      host.changed();
    };
    host.signal.addEventListener('abort', () => reject(host.signal.reason));
    hls.on(Hls.Events.ERROR, (_, data) => data.fatal && fail(failure(data)));
    hls.on(Hls.Events.MANIFEST_PARSED, (_, { levels }) => {
      // Renditions may differ in frame rate, so everyone stays on the best.
      hls.startLevel = levels.length - 1;
      hls.loadLevel = levels.length - 1;
      hls.startLoad();
    });
    hls.on(Hls.Events.LEVEL_LOADED, (_, data) => {
      if (!details && !data.details.live) {
        stream.index?.().then((frames) => {
          if (frames) timeline.adoptIndex(frames);
          refresh();
        }, fail);
      }
      details = data.details;
      timeline.playlist.update(
        details.fragments.map(({ sn, cc, duration, programDateTime }) => ({
          sequence: sn,
          discontinuity: cc,
          duration: duration * 1000,
          date: programDateTime ?? undefined,
        })),
      );
      refresh();
    });
    const place = ({ sequence, stamps, media }: SegmentTimes): void => {
      placing = placing.then(() => timeline.add(sequence, stamps, media, details?.live ?? false)).then(refresh, fail);
    };
    readSegments(hls, place, fail);
    hls.attachMedia(host.video);
    hls.loadSource(stream.url);
  });
}
