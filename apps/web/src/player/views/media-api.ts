import { Api } from '@touchline/client';
import {
  type Anchor,
  AnchorList,
  type CopyKind,
  CopyStatus,
  MediaStatus,
  type NewAnchor,
  type Scene,
  SceneIndex,
  ScenePage,
  VideoIndex,
} from '@touchline/media';
import type * as z from 'zod';

/** A browser opens six connections to a host, and a video would hold one of them for as long as its file lasts. */
const RANGE_BYTES = 1024 * 1024;

function frameQuery(frame: number | undefined): string {
  return frame === undefined ? '' : `?frame=${frame}`;
}

/** The routes under one input's `media` URL. */
export class MediaApi {
  readonly #api: Api;
  readonly #path: string;

  constructor(url: string) {
    const [base = '', ...path] = url.split('/api/v1');
    this.#api = new Api(base);
    this.#path = path.join('/api/v1');
  }

  /** The version keeps a browser from playing what it remembers of a file that has been replaced. */
  fileUrl(version: string | undefined, copy?: CopyKind): string {
    return `${this.#api.url(this.#path)}?${new URLSearchParams({ v: version ?? '', limit: String(RANGE_BYTES), ...(copy && { copy }) })}`;
  }

  /** A frame of a sequence or, without one, a still. */
  pictureUrl(frame?: number): string {
    return this.#api.url(this.#path) + frameQuery(frame);
  }

  status(frame?: number): Promise<MediaStatus> {
    return this.#call(MediaStatus, 'GET', `status${frameQuery(frame)}`);
  }

  index(copy?: CopyKind): Promise<VideoIndex> {
    return this.#call(VideoIndex, 'GET', copy ? `index?copy=${copy}` : 'index');
  }

  /** POST starts it unless it is there, GET asks after it, DELETE stops it. */
  copy(method: 'POST' | 'GET' | 'DELETE', kind: CopyKind): Promise<CopyStatus> {
    return this.#call(CopyStatus, method, `copies/${kind}`);
  }

  async anchors(proposal?: NewAnchor): Promise<Anchor[]> {
    return (await this.#call(AnchorList, proposal ? 'POST' : 'GET', 'anchors', proposal)).anchors;
  }

  sceneIndex(): Promise<SceneIndex> {
    return this.#call(SceneIndex, 'GET', 'scenes/index');
  }

  async scenes(from: number, count: number): Promise<Scene[]> {
    return (await this.#call(ScenePage, 'GET', `scenes?from=${from}&count=${count}`)).scenes;
  }

  #call<T>(reply: z.ZodType<T>, method: string, route: string, body?: unknown): Promise<T> {
    return this.#api.call(reply, method, `${this.#path}/${route}`, body);
  }
}
