import { uploadFile } from '@touchline/client';
import { messageOf } from '@touchline/model';
import { create } from 'zustand';
import type { OpenProject } from '../workspace/open-project.ts';
import type { GivenFile } from './dropped.ts';

export interface UploadOrder {
  /** What the list calls it. */
  id: string;
  files: readonly GivenFile[];
  /** Runs once all of its files are on the server, with the paths that they got. */
  finish?: (paths: string[]) => Promise<unknown>;
}

export type Destination = Pick<OpenProject, 'api' | 'name'>;

export interface Upload extends UploadOrder {
  key: number;
  project: Destination;
  bytes: number;
  sent: number;
  state: 'queued' | 'sending' | 'waiting' | 'done' | 'failed';
  error?: string;
  stop: AbortController;
}

/** Uploads go on, one at a time, while their dialog is closed and other samples are opened. */
export const useUploads = create<{ uploads: readonly Upload[] }>(() => ({ uploads: [] }));

let lastKey = 0;
let running = false;

export function isUnderWay({ state }: Upload): boolean {
  return state !== 'done' && state !== 'failed';
}

function change(key: number, patch: Partial<Upload>): void {
  useUploads.setState(({ uploads }) => ({
    uploads: uploads.map((one) => (one.key === key ? { ...one, ...patch } : one)),
  }));
}

async function send({ key, project, files, finish, stop }: Upload): Promise<void> {
  const paths: string[] = [];
  let before = 0;
  for (const { name, file } of files) {
    const path = await uploadFile(project.api, project.name, file, {
      path: name,
      signal: stop.signal,
      onProgress: ({ sent, waiting }) => change(key, { sent: before + sent, state: waiting ? 'waiting' : 'sending' }),
    });
    paths.push(path);
    before += file.size;
  }
  stop.signal.throwIfAborted();
  await finish?.(paths);
}

async function run(): Promise<void> {
  if (running) return;
  const next = (): Upload | undefined => useUploads.getState().uploads.find(({ state }) => state === 'queued');
  const askBeforeLeaving = (event: Event): void => {
    if (useUploads.getState().uploads.some(isUnderWay)) event.preventDefault();
  };
  running = true;
  addEventListener('beforeunload', askBeforeLeaving);
  for (let upload = next(); upload; upload = next()) {
    const { key, bytes } = upload;
    change(key, { state: 'sending' });
    await send(upload).then(
      () => change(key, { state: 'done', sent: bytes }),
      (error: unknown) => change(key, { state: 'failed', error: messageOf(error) }),
    );
  }
  removeEventListener('beforeunload', askBeforeLeaving);
  running = false;
}

export function startUploads(project: Destination, orders: readonly UploadOrder[]): void {
  const added = orders.map((order): Upload => {
    const bytes = order.files.reduce((total, { file }) => total + file.size, 0);
    return { ...order, key: ++lastKey, project, bytes, sent: 0, state: 'queued', stop: new AbortController() };
  });
  useUploads.setState(({ uploads }) => ({
    uploads: [...uploads.filter(({ state }) => state !== 'done' || running), ...added],
  }));
  void run();
}

export function retryUpload({ key }: Upload): void {
  change(key, { state: 'queued', error: undefined });
  void run();
}

export function cancelUploads(which: (upload: Upload) => boolean): void {
  const { uploads } = useUploads.getState();
  for (const { stop } of uploads.filter(which)) stop.abort();
  useUploads.setState({ uploads: uploads.filter((upload) => !which(upload)) });
}
