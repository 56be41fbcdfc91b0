import { type FileHandle, open } from 'node:fs/promises';
import { extensionOf } from '@touchline/model';
import type { FoundFile } from './locate.ts';

/** Nothing here is a type that a browser runs or renders as markup. All else goes out as plain bytes. */
const TYPES: Record<string, string> = {
  '.mp4': 'video/mp4',
  '.m4v': 'video/mp4',
  '.m4s': 'video/mp4',
  '.mov': 'video/quicktime',
  '.webm': 'video/webm',
  '.mkv': 'video/x-matroska',
  '.ts': 'video/mp2t',
  '.mts': 'video/mp2t',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.png': 'image/png',
  '.webp': 'image/webp',
};

export const MEDIA_HEADERS = {
  'cache-control': 'private, no-cache',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; sandbox",
};

const CHUNK = 256 * 1024;

/** The one range that a header asks for. Any other header is ignored, as HTTP allows. */
function parseRange(header: string | null, size: number): { start: number; end: number } | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header?.trim() ?? '') ?? [];
  if ((!first && !last) || (first && last && Number(last) < Number(first))) return undefined;
  const start = first ? Number(first) : Math.max(size - Number(last), 0);
  const end = first && last ? Math.min(Number(last) + 1, size) : size;
  return start < end ? { start, end } : 'unsatisfiable';
}

/** Reads only as fast as the browser takes it, and opens the file only if it takes any. */
function bytesOf(path: string, start: number, end: number): ReadableStream<Uint8Array> {
  let handle: Promise<FileHandle> | undefined;
  let at = start;
  const close = async (): Promise<void> => (await handle)?.close();
  const pull = async (stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    handle ??= open(path, 'r');
    try {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK, end - at));
      const { bytesRead } = await (await handle).read(chunk, 0, chunk.length, at);
      if (bytesRead === 0) throw new Error(`${path} became shorter while it was being sent`);
      at += bytesRead;
      stream.enqueue(chunk.subarray(0, bytesRead));
      if (at < end) return;
      stream.close();
    } catch (error) {
      stream.error(error);
    }
    await close();
  };
  return new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 });
}

export function sendFile(request: Request, file: FoundFile, limit = Infinity): Response {
  const etag = `"${file.version}"`;
  const headers = new Headers({ ...MEDIA_HEADERS, etag, 'accept-ranges': 'bytes' });
  if (request.headers.get('if-none-match')?.includes(etag)) return new Response(null, { status: 304, headers });
  const current = (request.headers.get('if-range') ?? etag) === etag;
  const range = current ? parseRange(request.headers.get('range'), file.size) : undefined;
  if (range === 'unsatisfiable') {
    headers.set('content-range', `bytes */${file.size}`);
    return new Response(null, { status: 416, headers });
  }
  const start = range?.start ?? 0;
  const end = range ? Math.min(range.end, start + limit) : file.size;
  headers.set('content-type', TYPES[extensionOf(file.path)] ?? 'application/octet-stream');
  headers.set('content-length', String(end - start));
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${file.size}`);
  const body = request.method === 'HEAD' || start === end ? null : bytesOf(file.real, start, end);
  return new Response(body, { status: range ? 206 : 200, headers });
}
