import type { Size } from '@touchline/geometry';
import type { Frames } from '@touchline/media';
import type { Millis } from '@touchline/model';

/** What a `<video>` is playing, and how the element's own timeline lines up with the input's time. */
export interface Feed {
  readonly frames: Frames;
  /** The original's upright size, where the element may hold a smaller picture. Shapes and poses are in its pixels. */
  readonly size?: Size | undefined;
  readonly liveEdge?: Millis | undefined;
  /** What the person should know about it, though it plays. */
  readonly notice?: string | undefined;
  /** What is wrong with the file itself. */
  readonly damage?: string | undefined;
  /** The element's timestamp for a time of the input. */
  toMedia(time: Millis): Millis;
  /** The input's time for a timestamp of the element; undefined for a picture that has no place in it, or none yet. */
  fromMedia(timestamp: Millis): Millis | undefined;
}

export interface FeedHost {
  video: HTMLVideoElement;
  /** Ends the feed. */
  signal: AbortSignal;
  /** Only single pictures are wanted, so little need be loaded ahead. */
  stills: boolean;
  /** Its frames have changed. */
  changed(): void;
  failed(error: unknown): void;
}

/** Loads media into the host's element, and resolves once its frames are known. */
export type OpenFeed = (host: FeedHost) => Promise<Feed>;

/** The browser would not play it, though another container or codec might do. */
export class Unplayable extends Error {}

/** `damage` is what is known to be wrong with the file, which is the likelier cause. */
export function unplayable(video: HTMLVideoElement, damage?: string): Error {
  const { code, message } = video.error ?? {};
  if (code === MediaError.MEDIA_ERR_NETWORK)
    return new Error('The video stopped loading. Check the connection and try again.');
  // A browser reports a file that another site does not have in the same way as one that it cannot decode.
  if (!damage && video.src.startsWith('http') && new URL(video.src).origin !== location.origin) {
    return new Unplayable(`${video.src} is missing, or this browser cannot play its format. Check the address.`);
  }
  return new Unplayable(
    damage ? `${damage} Copy or download it again.` : `This browser cannot play it${message ? ` (${message})` : ''}.`,
  );
}
