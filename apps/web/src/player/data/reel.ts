import type { Frames, MediaFile } from '@touchline/media';
import { ASSUMED_FPS, type Input, isUrl, type Millis, UserError } from '@touchline/model';
import type { Playback } from '../playback.ts';
import { Missing } from '../video/ways-to-play.ts';
import type { MediaApi } from '../views/media-api.ts';
import { remoteFile } from '../views/remote-file.ts';
import type { PagesHost } from './pages.ts';

export interface Size {
  width: number;
  height: number;
}

/** An input that is drawn, not played. */
export interface Reel {
  /** Of the picture that `paint` fits into the canvas. */
  size?: Size;
  /** None for an input that is not stepped through itself. */
  frames?: Frames;
  /** Something to tell about how it is shown. */
  note?: string | undefined;
  /** Draws the input at a time of its own. If that part has not loaded, it leaves the canvas alone and gives undefined. */
  paint(context: CanvasRenderingContext2D, size: Size, time: Millis): { description: string } | undefined;
}

export interface ReelHost extends PagesHost {
  input: Input;
  api: MediaApi;
  playback: Playback;
  signal: AbortSignal;
  /** For an input drawn over another: that one. */
  over?: Input | undefined;
}

export type OpenReel = (host: ReelHost) => Promise<Reel>;

export function rateOf({ fps }: Input): { fps: number; note?: string } {
  if (fps !== undefined) return { fps: Math.min(fps, 1000) };
  return { fps: ASSUMED_FPS, note: `The input has no fps, so it is shown at ${ASSUMED_FPS} frames a second.` };
}

/** Where the browser gets an input's bytes, once the server has said that they are there. */
export async function addressOf({ input, api }: ReelHost): Promise<string> {
  if (input.path !== undefined && isUrl(input.path)) return input.path;
  const { found, looked_at, message = '', version } = await api.status();
  if (!found) throw new Missing(message, looked_at);
  return api.fileUrl(version);
}

export async function fileOf(host: ReelHost): Promise<MediaFile> {
  const file = await remoteFile(await addressOf(host), host.signal);
  if (file) return file;
  throw new UserError(
    'invalid',
    `${host.input.path}: it is empty, or its host does not let this site read it by range (CORS)`,
  );
}

/** Clears the canvas, and makes it count in the units of `content`, which is centred and as large as fits. */
export function fit(context: CanvasRenderingContext2D, size: Size, content: Size): number {
  const scale = Math.min(size.width / content.width, size.height / content.height);
  context.clearRect(0, 0, size.width, size.height);
  context.translate((size.width - content.width * scale) / 2, (size.height - content.height * scale) / 2);
  context.scale(scale, scale);
  return scale;
}
