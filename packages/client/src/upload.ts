import { UploadState, UserError } from '@touchline/model';
import { type Api, OfflineError, projectPath } from './api.ts';

const [LEAST_CHUNK, MOST_CHUNK] = [256 * 1024, 32 * 1024 * 1024];
const CHUNK_MS = 1000;
const MAX_PAUSE_MS = 5000;
/** Of a server that answers, and keeps failing. One that cannot be reached is waited for. */
const MAX_FAILURES = 5;
const SAMPLED_BYTES = 64 * 1024;

export interface UploadOptions {
  /** The file's name, after any folders. */
  path: string;
  /** Cancels it, and frees what the server has of it. */
  signal: AbortSignal;
  onProgress(progress: { sent: number; waiting: boolean }): void;
}

/** Clips cut by one tool can share a name, a size and a date, so some of the content is hashed too (FNV-1a). */
async function versionOf(file: File): Promise<string> {
  let hash = 0x811c9dc5;
  for (const start of [0, Math.floor(file.size / 2), Math.max(0, file.size - SAMPLED_BYTES)]) {
    const bytes = new Uint8Array(await file.slice(start, start + SAMPLED_BYTES).arrayBuffer());
    for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return `${file.lastModified}-${hash >>> 0}`;
}

/** Sends a media file from wherever an earlier try stopped, and gives the path that an input stores for it. */
export async function uploadFile(api: Api, project: string, file: File, options: UploadOptions): Promise<string> {
  const { path, signal, onProgress } = options;
  const route = `${projectPath(project)}/uploads`;
  const announcement = { path, bytes: file.size, version: await versionOf(file) };
  let state: UploadState | undefined;
  let [chunk, tries, failures] = [LEAST_CHUNK, 0, 0];

  const sendFrom = async ({ id, offset }: UploadState): Promise<UploadState> => {
    const body = file.slice(offset, offset + chunk);
    // To `fetch`, a file that has gone looks like a network that has. This throws the real cause.
    await body.slice(0, 1).arrayBuffer();
    const began = Date.now();
    const response = await api.fetch(`${route}/${id}?offset=${offset}`, { method: 'PATCH', body, signal });
    chunk = Date.now() - began < CHUNK_MS ? Math.min(chunk * 2, MOST_CHUNK) : Math.max(chunk / 2, LEAST_CHUNK);
    [tries, failures] = [0, 0];
    return UploadState.parse(await response.json());
  };

  while (!signal.aborted) {
    try {
      state = await api.call(UploadState, 'POST', route, announcement);
      for (; state.path === undefined; state = await sendFrom(state))
        onProgress({ sent: state.offset, waiting: false });
      return state.path;
    } catch (error) {
      if (signal.aborted) break;
      const passing = error instanceof UserError && (error.kind === 'unavailable' || error.kind === 'conflict');
      if (!passing || (!(error instanceof OfflineError) && ++failures > MAX_FAILURES)) throw error;
      onProgress({ sent: state?.offset ?? 0, waiting: true });
      chunk = LEAST_CHUNK;
      await new Promise((resolve) => setTimeout(resolve, Math.min(250 * 2 ** tries++, MAX_PAUSE_MS)));
    }
  }
  if (state) await api.fetch(`${route}/${state.id}`, { method: 'DELETE' });
  throw signal.reason;
}
