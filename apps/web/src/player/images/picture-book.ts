import type { Frames } from '@touchline/media';
import { clamp } from '@touchline/model';
import { FEWEST_KEPT, Flipbook, type FlipbookHost } from './flipbook.ts';
import type { Picture } from './load-picture.ts';

/** Decoded pictures are kept up to about 256 MB, and never fewer than the prefetch needs. */
const KEPT_PIXELS = 64_000_000;
const MOST_KEPT = 32;
const THUMBNAIL_WIDTH = 352;

/** A flipbook of bitmaps, which it frees, and of which it makes thumbnails. */
export class PictureBook extends Flipbook<Picture> {
  readonly #load: (frame: number) => Promise<Picture>;
  #previews: Promise<unknown> = Promise.resolve();
  #previewed = 0;

  constructor(frames: Frames, host: Omit<FlipbookHost<Picture>, 'kept'>) {
    let kept = MOST_KEPT;
    super(frames, {
      ...host,
      load: async (frame) => {
        const picture = await host.load(frame);
        if (picture instanceof ImageBitmap) kept = Math.floor(KEPT_PIXELS / (picture.width * picture.height));
        return picture;
      },
      kept: () => clamp(kept, FEWEST_KEPT, MOST_KEPT),
      dropped: (picture) => picture instanceof ImageBitmap && picture.close(),
    });
    this.#load = host.load;
  }

  /** One at a time, and apart from the pictures that are kept. */
  thumbnail(frame: number): Promise<HTMLCanvasElement | undefined> {
    this.#previewed = frame;
    const preview = this.#previews.then(async () => {
      const picture = this.#previewed === frame ? await this.#load(frame) : undefined;
      if (picture === undefined) return undefined;
      const canvas = Object.assign(document.createElement('canvas'), { width: THUMBNAIL_WIDTH });
      if (!(picture instanceof ImageBitmap)) return canvas;
      canvas.height = Math.ceil((THUMBNAIL_WIDTH * picture.height) / picture.width);
      canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
      picture.close();
      return canvas;
    });
    this.#previews = preview;
    return preview;
  }
}
