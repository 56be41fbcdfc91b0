import { type Input, isUrl, localPicturePath, picturePath, UserError } from '@touchline/model';
import { Missing } from '../video/ways-to-play.ts';
import type { MediaApi } from '../views/media-api.ts';

/** What a frame's file holds, the reason why there is none, or `none` where the dataset names none. */
export type Loaded<T> = T | Error | 'none';
export type Picture = Loaded<ImageBitmap>;

export interface FileKind<T> {
  read(path: string, file: Response): Promise<T>;
  /** Another way to a URL whose host does not let this page fetch it. */
  embed?(url: string): Promise<T | undefined>;
}

const PICTURES: FileKind<ImageBitmap> = {
  read: async (path, file) =>
    createImageBitmap(await file.blob()).catch((cause: unknown) => {
      const message = `${path}: this browser cannot show it as a picture; use JPEG, PNG or WebP`;
      throw new UserError('invalid', message, { cause });
    }),
  // A host that does not allow this site may still let it show the picture, though not read its pixels.
  embed: (url) => {
    const image = Object.assign(new Image(), { src: url });
    return image.decode().then(
      () => createImageBitmap(image),
      () => undefined,
    );
  },
};

export function pictureLoader(input: Input, api: MediaApi, signal: AbortSignal): (frame?: number) => Promise<Picture> {
  return fileLoader(input, api, signal, PICTURES);
}

/** Loads the files of one input: a sequence's by frame, a still's without. It rejects nothing. */
export function fileLoader<T>(
  input: Input,
  api: MediaApi,
  signal: AbortSignal,
  { read, embed }: FileKind<T>,
): (frame?: number) => Promise<Loaded<T>> {
  /** Undefined if its host does not give it. */
  const fromHost = async (url: string): Promise<T | undefined> => {
    const response = await fetch(url, { signal }).catch(() => undefined);
    if (response) return response.ok ? read(url, response) : undefined;
    signal.throwIfAborted();
    return embed?.(url);
  };
  /** Once a host has failed and a file has stood in, the next frames do not wait for it to fail again. */
  let filesFirst = false;
  const fromServer = async (path: string, frame: number | undefined): Promise<T | undefined> => {
    if (isUrl(localPicturePath(input, frame) ?? '')) return undefined;
    const response = await fetch(api.pictureUrl(frame), { signal }).catch((cause: unknown) => {
      throw new UserError('unavailable', `${path} cannot be loaded while the server is out of reach`, { cause });
    });
    return response.ok ? read(path, response) : undefined;
  };
  const load = async (path: string, frame: number | undefined): Promise<T> => {
    const remote = isUrl(path);
    const hosted = remote && !filesFirst ? await fromHost(path) : undefined;
    if (hosted) return hosted;
    const local = await fromServer(path, frame);
    const picture = local ?? (remote && filesFirst ? await fromHost(path) : undefined);
    filesFirst = local !== undefined;
    if (picture) return picture;
    const { looked_at, message = 'It could not be read.' } = await api.status(frame);
    if (!remote) throw new Missing(message, looked_at);
    const advice = 'Its host does not give it. A file of that name beside the dataset would be shown in its place.';
    throw new Missing(advice, [...new Set([path, ...looked_at])]);
  };
  return async (frame) => {
    const path = picturePath(input, frame);
    if (path === undefined) return 'none';
    return load(path, frame).catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))));
  };
}
