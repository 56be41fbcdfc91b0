import { createHmac, timingSafeEqual } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { type CopyKind, type CopyStatus, isForeign, type MediaStatus, type SceneType } from '@touchline/media';
import { isUrl, UserError } from '@touchline/model';
import type { Store } from '@touchline/store';
import { demandMedia } from './content.ts';
import { Copies } from './copies.ts';
import { containerOf } from './disk-file.ts';
import { makeProxy, shownSize } from './ffmpeg.ts';
import { Indexes } from './indexes.ts';
import { CACHE_FOLDER, confine, type FoundFile, locate, type Places } from './locate.ts';
import { rewritePlaylist } from './playlist.ts';
import { makeRemux, ReaderThread } from './reader-thread.ts';
import type { SceneTask } from './scene-files.ts';
import { MEDIA_HEADERS, sendFile } from './send-file.ts';

/** An input's path, and where its project's media may be. */
export interface Named {
  path: string | undefined;
  places: Places;
}

/** Which of an input's files is wanted: its own, a playable copy, or one that its playlist names. */
export interface Choice {
  copy?: CopyKind | undefined;
  file?: string | undefined;
  signature?: string | undefined;
  /** The most bytes to send in answer to a range. */
  limit?: number | undefined;
}

const PLAYLIST_BYTES = 32 * 1024 * 1024;

/** The files that inputs name: finding, sending, indexing and converting them. Who may ask is the routes' business. */
export class MediaLibrary {
  readonly #secret: string;
  readonly #indexes: Indexes;
  readonly #copies: Copies;
  /** Apart from the indexes' thread, because reading HDF5 blocks. */
  readonly #sceneThread = new ReaderThread();

  constructor({ folder, bucket }: Pick<Store, 'folder' | 'bucket'>, secret: string, warn: (error: unknown) => void) {
    const cache = join(folder, CACHE_FOLDER, 'media');
    this.#secret = secret;
    this.#indexes = new Indexes(cache, warn, bucket);
    this.#copies = new Copies(cache, { remux: makeRemux, proxy: makeProxy }, bucket);
  }

  async status({ path, places }: Named): Promise<MediaStatus> {
    const lookup = await locate(places, path);
    if (!lookup.file) return { found: false, looked_at: lookup.lookedAt, message: lookup.message };
    const { size, version, real } = lookup.file;
    return { found: true, looked_at: lookup.lookedAt, size, version, container: await containerOf(real) };
  }

  async send(request: Request, input: Named, choice: Choice): Promise<Response> {
    const own = await this.#find(input, choice.copy);
    const file = choice.file === undefined ? own : await this.#listed(input, own, choice.file, choice.signature);
    await demandMedia(file, choice.file ?? input.path ?? '', choice.file !== undefined);
    if ((await containerOf(file.real)) !== 'hls') return sendFile(request, file, choice.limit);
    if (file.size > PLAYLIST_BYTES) throw new UserError('limit', `${file.path}: a playlist may hold 32 MB; split it`);
    const link = (target: string): string => {
      const name = relative(dirname(own.path), target);
      return `media?${new URLSearchParams({ file: name, signature: this.#sign(own, name) })}`;
    };
    return new Response(rewritePlaylist(await readFile(file.real, 'utf8'), file.path, link), {
      headers: { ...MEDIA_HEADERS, 'content-type': 'application/vnd.apple.mpegurl' },
    });
  }

  /** A `VideoIndex`, as JSON. */
  async index(input: Named, copy?: CopyKind): Promise<string> {
    return this.#indexes.of(await this.#find(input, copy), input.path ?? '', input.places);
  }

  /** A `SceneIndex` or, given frames, a `ScenePage`, as JSON. A missing ball leaves the players to be seen. */
  async scenes(input: Named, type: SceneType, ballPath?: string, frames?: SceneTask['frames']): Promise<string> {
    const task = { do: 'scenes', type, frames, file: await this.#find(input), name: input.path ?? '' } as const;
    if (ballPath === undefined) return this.#sceneThread.run(task);
    const ball = await locate(input.places, ballPath);
    if (ball.file) return this.#sceneThread.run({ ...task, ball: { file: ball.file, name: ballPath } });
    return this.#sceneThread.run({ ...task, warning: `The ball is not shown. ${ballPath}: ${ball.message}` });
  }

  async copy(input: Named, kind: CopyKind, action: 'status' | 'start' | 'cancel'): Promise<CopyStatus> {
    const file = await this.#find(input);
    const container = await containerOf(file.real);
    const convertible = container && container !== 'hls';
    if (action === 'start' && !convertible)
      throw new UserError('invalid', `${input.path}: only a video in a single file can be converted`);
    const status = await this.#copies[action](file, kind, container ?? '');
    if (status.state !== 'ready' || !container || !isForeign(container)) return status;
    return { ...status, original: await shownSize(file.real, container) };
  }

  async close(): Promise<void> {
    await Promise.all([this.#indexes.close(), this.#copies.close(), this.#sceneThread.close()]);
  }

  async #find({ path, places }: Named, copy?: CopyKind): Promise<FoundFile> {
    const lookup = await locate(places, path);
    if (!lookup.file) {
      const looked =
        lookup.lookedAt.length > 0 && !isUrl(path ?? '') ? `Looked for ${lookup.lookedAt.join(' and ')}. ` : '';
      throw new UserError(lookup.refused ? 'forbidden' : 'not-found', `${looked}${lookup.message}`);
    }
    const file = copy ? await this.#copies.find(lookup.file, copy) : lookup.file;
    if (file) return file;
    throw new UserError('not-found', `${path} has no ${copy} yet; start one with POST media/copies/${copy}`);
  }

  /** The signature shows that the input's playlist named the file. */
  async #listed(input: Named, playlist: FoundFile, name: string, signature = ''): Promise<FoundFile> {
    const [given, due] = [Buffer.from(signature), Buffer.from(this.#sign(playlist, name))];
    if (given.length !== due.length || !timingSafeEqual(given, due)) {
      throw new UserError('forbidden', `${input.path} does not name that file; use the addresses in its playlist`);
    }
    const file = await confine(input.places, resolve(dirname(playlist.path), name));
    if ('message' in file) throw new UserError(file.refused ? 'forbidden' : 'not-found', `${name}: ${file.message}`);
    return file;
  }

  #sign(playlist: FoundFile, name: string): string {
    return createHmac('sha256', this.#secret)
      .update(`media\0${playlist.path}\0${name}`)
      .digest('base64url')
      .slice(0, 27);
  }
}
