import type { Millis } from '@touchline/model';
import { isFirefox } from './firefox.ts';

/**
 * Copies a video's pictures to a canvas. An element shows its frames whether or not scripts keep up, so only
 * a copy that we made ourselves tells for certain which frame is on screen when a key goes down.
 */
export class Painter {
  readonly #video: HTMLVideoElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #longestSide: number;
  /** The timestamp that the element last reported. */
  #reported: Millis | undefined;
  /** Whether this browser's `VideoFrame` has been seen to carry the picture's own timestamp. */
  #stamped = false;
  #doubts = 0;
  #readable = typeof VideoFrame !== 'undefined';

  constructor(video: HTMLVideoElement, canvas: HTMLCanvasElement, longestSide: number) {
    this.#video = video;
    this.#canvas = canvas;
    this.#longestSide = longestSide;
  }

  /** Calls back each time that the element has a new picture to copy. */
  watch(changed: () => void, signal: AbortSignal): void {
    const presented: VideoFrameRequestCallback = (_, { mediaTime, expectedDisplayTime }) => {
      request = this.#video.requestVideoFrameCallback(presented);
      const doubts = this.#doubts;
      const arrived = (): void => {
        if (signal.aborted || doubts !== this.#doubts) return;
        this.#report(mediaTime * 1000);
        changed();
      };
      // Firefox announces a picture early, and hands out the one before until it is due.
      const early = isFirefox() ? expectedDisplayTime - performance.now() : -1;
      if (early < 0) arrived();
      else setTimeout(arrived, early + 2);
    };
    let request = this.#video.requestVideoFrameCallback(presented);
    signal.addEventListener('abort', () => this.#video.cancelVideoFrameCallback(request));
  }

  /** Forgets what was reported during play, if that may be a frame out, and says whether it did. */
  doubt(): boolean {
    if (this.#stamped) return false;
    this.#doubts++;
    this.#reported = undefined;
    return true;
  }

  /** The timestamp of the picture that the element holds now, which under load is ahead of its last report. */
  current(): Millis | undefined {
    return (this.#stamped ? this.#stamp() : undefined) ?? this.#reported;
  }

  /** Copies that picture, and returns its timestamp. */
  paint(): Millis | undefined {
    const { videoWidth, videoHeight } = this.#video;
    const scale = Math.min(this.#longestSide / Math.max(videoWidth, videoHeight), 1);
    const [width, height] = [Math.round(videoWidth * scale), Math.round(videoHeight * scale)];
    if (this.#canvas.width !== width || this.#canvas.height !== height) Object.assign(this.#canvas, { width, height });
    const frame = this.#stamped ? this.#frame() : undefined;
    const timestamp = frame ? frame.timestamp / 1000 : this.#reported;
    // A browser whose frames know nothing of rotation would draw them on their side.
    const picture = frame && 'rotation' in frame ? frame : this.#video;
    this.#canvas.getContext('2d', { alpha: false })?.drawImage(picture, 0, 0, width, height);
    frame?.close();
    return timestamp;
  }

  #report(timestamp: Millis): void {
    this.#reported = timestamp;
    // Some browsers stamp a frame with the element's current time, so a match proves something only where the two differ.
    if (this.#stamped || Math.abs(this.#video.currentTime * 1000 - timestamp) < 1) return;
    // Firefox stamps every frame 0.
    this.#stamped = timestamp > 0 && Math.abs((this.#stamp() ?? Number.NaN) - timestamp) < 0.01;
  }

  #stamp(): Millis | undefined {
    const frame = this.#frame();
    const stamp = frame && frame.timestamp / 1000;
    frame?.close();
    return stamp;
  }

  /** The element's picture and its timestamp, taken at one instant. */
  #frame(): VideoFrame | undefined {
    if (!this.#readable || this.#video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA) return undefined;
    try {
      return new VideoFrame(this.#video);
    } catch (error) {
      // Video from another site cannot be read; the element's reports then have to do.
      if (error instanceof DOMException && error.name === 'SecurityError') this.#readable = false;
      else if (!(error instanceof DOMException && error.name === 'InvalidStateError')) throw error;
      return undefined;
    }
  }
}
