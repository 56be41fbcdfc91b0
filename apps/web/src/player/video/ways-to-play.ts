import {
  type CopyKind,
  type CopyStatus,
  frameCount,
  indexedFrames,
  isForeign,
  type VideoIndex,
} from '@touchline/media';
import { ASSUMED_FPS, type Input, isPlaylist, isUrl, UserError } from '@touchline/model';
import type { MediaApi } from '../views/media-api.ts';
import { remoteFile } from '../views/remote-file.ts';
import type { OpenFeed } from './feed.ts';
import { fileFeed } from './file-feed.ts';
import { isFirefox } from './firefox.ts';
import type { Stream } from './hls-feed.ts';

export interface Opening {
  input: Input;
  api: MediaApi;
  signal: AbortSignal;
  /** Pass over the original, which has failed half-way. */
  proxy: boolean;
  copying(kind: CopyKind, status: CopyStatus): void;
}

/** The input's file is not where its path says. */
export class Missing extends Error {
  readonly lookedAt: readonly string[];

  constructor(message: string, lookedAt: readonly string[]) {
    super(message);
    this.lookedAt = lookedAt;
  }
}

const POLL_MS = 400;

function streamFeed(api: MediaApi, url: string, index?: Stream['index']): OpenFeed {
  return async (host) => {
    const [{ openStream }, anchors] = await Promise.all([import('./hls-feed.ts'), api.anchors()]);
    host.signal.throwIfAborted();
    return openStream({ url, index, store: { anchors, add: (proposal) => api.anchors(proposal) } }, host);
  };
}

async function remoteFeed({ input, signal }: Opening, url: string): Promise<OpenFeed> {
  const file = await remoteFile(url, signal);
  if (file) {
    const { readIndex } = await import('@touchline/media/container');
    const open = fileFeed(url, await readIndex('video', async () => file, url));
    return (host) => {
      // Only then may the painter read each picture's own timestamp.
      host.video.crossOrigin = 'anonymous';
      return open(host);
    };
  }
  const fps = input.fps ?? ASSUMED_FPS;
  const notice = `Its host does not let this site read its index (CORS, ranges), so frames are assumed to come at ${fps} a second; the input’s fps sets that.`;
  return fileFeed(url, { fps }, notice);
}

function decodes({ container, codec_string }: VideoIndex): boolean {
  const asks = (type: string): boolean =>
    document.createElement('video').canPlayType(`video/${type}; codecs="${codec_string}"`) !== '';
  return codec_string !== null && (asks('mp4') || (['webm', 'matroska'].includes(container) && asks('webm')));
}

async function copyFeed(
  opening: Opening,
  kind: CopyKind,
  version: string | undefined,
  original?: VideoIndex,
): Promise<OpenFeed> {
  const { api, signal } = opening;
  let status = await api.copy('POST', kind);
  for (; status.state !== 'ready'; status = await api.copy('GET', kind)) {
    if (status.state === 'failed' || status.state === 'none')
      throw new Error(status.message ?? 'Making a playable copy was cancelled.');
    opening.copying(kind, status);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    signal.throwIfAborted();
  }
  const copy = await api.index(kind);
  // Tags take the original's times, so that they are the same for a colleague whose browser plays it as it is.
  const same = original && frameCount(original) === frameCount(copy);
  const open = fileFeed(api.fileUrl(version, kind), same ? { ...original, hidden: copy.hidden } : copy);
  if (kind === 'remux') return open;
  const size = original ? { width: Math.round(original.width), height: Math.round(original.height) } : status.original;
  return async (host) => ({ ...(await open(host)), size });
}

/** Ways to get an input on screen, the cheapest first. The next is tried only if the browser refuses the last. */
export async function* waysToPlay(opening: Opening): AsyncGenerator<OpenFeed> {
  const { api, input } = opening;
  const path = input.path ?? '';
  if (isUrl(path)) {
    if (!/^https?:/i.test(path)) throw new Missing('A browser can load only http and https addresses.', [path]);
    yield isPlaylist(path) ? streamFeed(api, path) : await remoteFeed(opening, path);
    return;
  }
  const { found, looked_at, message, version, container } = await api.status();
  if (!found) throw new Missing(message ?? '', looked_at);
  if (container === 'hls') {
    // The segments tell their own times as they load, so a playlist that has no index still plays.
    const lacking = (error: unknown): undefined => {
      if (!(error instanceof UserError)) throw error;
    };
    yield streamFeed(api, api.fileUrl(version), () => api.index().then(indexedFrames, lacking));
    return;
  }
  const index = isForeign(container) ? undefined : await api.index();
  if (index && decodes(index) && !index.spliced && !opening.proxy) {
    // No browser plays a TS file, and Firefox seeks to the wrong frames of an MKV.
    const direct = index.container !== 'mpegts' && !(index.container === 'matroska' && isFirefox());
    if (direct) yield fileFeed(api.fileUrl(version), index);
    if (index.container !== 'mp4') yield await copyFeed(opening, 'remux', version, index);
  }
  yield await copyFeed(opening, 'proxy', version, index);
}
