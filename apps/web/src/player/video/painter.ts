import type { Millis } from '@touchline/model';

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
  #readable = typeof VideoFrame !== 'undefined';

  constructor(video: HTMLVideoElement, canvas: HTMLCanvasElement, longestSide: number) {
    this.#video = video;
    this.#canvas = canvas;
    this.#longestSide = longestSide;
  }

  report(timestamp: Millis): void {
    this.#reported = timestamp;
    // Others give it the element's current time, which after a seek into the middle of a frame is not the same.
    if (this.#stamped || !this.#video.paused || Math.abs(this.#video.currentTime * 1000 - timestamp) < 1) return;
    this.#stamped = Math.abs((this.#stamp() ?? Number.NaN) - timestamp) < 0.01;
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
    const context = this.#canvas.getContext('2d', { alpha: false });
    let [before, after] = [Number.NaN as Millis | undefined, this.current()];
    for (let tries = 0; before !== after && tries < 3; tries++) {
      before = after;
      context?.drawImage(this.#video, 0, 0, width, height);
      after = this.current();
    }
    return before;
  }

  #stamp(): Millis | undefined {
    if (!this.#readable || this.#video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA) return undefined;
    try {
      const frame = new VideoFrame(this.#video);
      const stamp = frame.timestamp / 1000;
      frame.close();
      return stamp;
    } catch (error) {
      // Video from another site cannot be read; the element's reports then have to do.
      if (error instanceof DOMException && error.name === 'SecurityError') this.#readable = false;
      else if (!(error instanceof DOMException && error.name === 'InvalidStateError')) throw error;
      return undefined;
    }
  }
}
