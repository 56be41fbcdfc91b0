import { indexedFrames, steadyFrames, type VideoIndex } from '@touchline/media';
import type { Millis } from '@touchline/model';
import { type FeedHost, type OpenFeed, Unplayable, unplayable } from './feed.ts';
import { isFirefox } from './firefox.ts';

/** Browsers disagree with containers, and with each other, on the timestamp of the first picture, so it is measured. */
function firstPicture({ video, signal }: FeedHost, url: string, damage?: string): Promise<Millis> {
  return new Promise((resolve, reject) => {
    let shown = false;
    video.requestVideoFrameCallback((_, { mediaTime }) => {
      shown = true;
      resolve(mediaTime * 1000);
    });
    const loaded = (): void => {
      if (video.videoWidth === 0) reject(new Unplayable('This browser plays its sound, but not its pictures.'));
      // Some browsers present nothing until they are asked to seek.
      setTimeout(() => {
        if (!shown && !signal.aborted) video.currentTime = 0;
      }, 500);
    };
    video.addEventListener('loadeddata', loaded, { signal, once: true });
    video.addEventListener('error', () => reject(unplayable(video, damage)), { signal });
    signal.addEventListener('abort', () => reject(signal.reason));
    video.src = url;
  });
}

/** A file that the browser loads by range. With only a rate for an index, its frames are taken to be steady. */
export function fileFeed(url: string, index: VideoIndex | { fps: number }, notice?: string): OpenFeed {
  const damage = 'fps' in index ? undefined : index.warning;
  // Firefox begins with the frames that an edit list hides.
  const hidden = isFirefox() && 'hidden' in index ? (index.hidden * 1000) / index.timescale : 0;
  return async (host) => {
    const origin = (await firstPicture(host, url, damage)) + hidden;
    const seconds = host.video.duration - origin / 1000;
    const count = (fps: number): number | undefined =>
      Number.isFinite(seconds) ? Math.max(Math.round(seconds * fps), 1) : 2 ** 24;
    return {
      frames: 'fps' in index ? steadyFrames(index.fps, count(index.fps)) : indexedFrames(index),
      notice: notice ?? damage,
      damage,
      toMedia: (time) => time + origin,
      fromMedia: (timestamp) => (timestamp > origin - 2 ? timestamp - origin : undefined),
    };
  };
}
