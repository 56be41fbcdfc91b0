import type { Source } from '../source.ts';
import { type Feed, type OpenFeed, unplayable } from './feed.ts';
import { Painter } from './painter.ts';
import { Screen, type ScreenEvents } from './screen.ts';

export interface VideoHost extends ScreenEvents {
  video: HTMLVideoElement;
  canvas: HTMLCanvasElement;
  signal: AbortSignal;
  changed(): void;
}

const THUMBNAIL_SIDE = 384;

async function mount(open: OpenFeed, host: VideoHost, stills: boolean): Promise<{ feed: Feed; screen: Screen }> {
  const { video, signal } = host;
  if (!('requestVideoFrameCallback' in HTMLVideoElement.prototype)) {
    throw new Error('This browser does not tell which frame it shows. Update it, or use another.');
  }
  const side = stills ? THUMBNAIL_SIDE : Math.max(window.screen.width, window.screen.height, 1920) * devicePixelRatio;
  const painter = new Painter(video, host.canvas, side);
  let screen: Screen | undefined;
  painter.watch(() => screen?.refresh(), signal);
  const changed = (): void => {
    if (screen) host.changed();
    screen?.refresh();
  };
  signal.addEventListener('abort', () => {
    // Only this lets go of the decoder and the connection at once.
    video.removeAttribute('src');
    video.crossOrigin = null;
    video.load();
  });
  const feed = await open({ video, signal, stills, changed, failed: host.failed });
  signal.throwIfAborted();
  video.addEventListener('error', () => host.failed(unplayable(video, feed.damage)), { signal });
  screen = new Screen(video, feed, painter, host, signal);
  return { feed, screen };
}

/** Thumbnails come from a second element, opened when the first is wanted. */
function thumbnailer(open: OpenFeed, main: Feed, signal: AbortSignal): NonNullable<Source['thumbnail']> {
  const canvas = document.createElement('canvas');
  let mounted: ReturnType<typeof mount> | undefined;
  let pending: { time: number; result: PromiseWithResolvers<HTMLCanvasElement | undefined> } | undefined;
  let waiting = true;
  const show = async (): Promise<void> => {
    mounted ??= mount(open, host, true);
    const { feed, screen } = await mounted;
    if (pending) screen.show(feed.frames.frameAt(pending.time));
    if (!waiting) pending?.result.resolve(canvas);
  };
  const host: VideoHost = {
    video: Object.assign(document.createElement('video'), { muted: true, preload: 'auto', playsInline: true }),
    canvas,
    signal,
    changed: () => void show(),
    failed: (error) => pending?.result.reject(error),
    progress: (progress) => {
      waiting = progress === 'on-the-way';
      if (!waiting) pending?.result.resolve(canvas);
    },
  };
  return (frame) => {
    pending?.result.resolve(undefined);
    pending = { time: main.frames.timeOf(frame), result: Promise.withResolvers() };
    show().catch(host.failed);
    return pending.result.promise;
  };
}

/** Opens a feed on an element and its canvas, as a source for `Playback`. */
export async function openVideoSource(open: OpenFeed, host: VideoHost): Promise<Source & Pick<Feed, 'notice'>> {
  const { feed, screen } = await mount(open, host, false);
  return {
    get frames() {
      return feed.frames;
    },
    get liveEdge() {
      return feed.liveEdge;
    },
    get size() {
      const { videoWidth: width, videoHeight: height } = host.video;
      return width > 0 ? (feed.size ?? { width, height }) : undefined;
    },
    notice: feed.notice,
    motor: screen,
    show: (frame) => screen.show(frame),
    setVolume: (volume) => screen.setVolume(volume),
    thumbnail: thumbnailer(open, feed, host.signal),
  };
}
