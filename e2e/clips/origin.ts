import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import type { Clip } from './clips.ts';

/** One segment of a live stream. */
export interface LiveSegment {
  path: string;
  seconds: number;
  /** Its timestamps do not follow on from those of the segment before. */
  discontinuity?: boolean;
}

/** The segments of a clip that `toHls` made from MPEG-TS. */
export function segmentsOf({ path }: Clip): LiveSegment[] {
  return [...readFileSync(path, 'utf8').matchAll(/#EXTINF:([\d.]+),\s+(\S+)/g)].map(([, seconds, name = '']) => ({
    path: join(dirname(path), name),
    seconds: Number(seconds),
  }));
}

const FIRST_SEQUENCE = 5000;
const WINDOW = 6;

/** Another site, on loopback: a live stream whose playlist moves when the test says so, and files by range. */
export class Origin {
  url = '';
  #segments: readonly LiveSegment[] = [];
  #published = 0;
  readonly #files = new Map<string, { path: string; cors: boolean }>();
  readonly #server = createServer((request, response) =>
    this.#answer(request.url ?? '', request.headers.range, response),
  );

  static async start(): Promise<Origin> {
    const origin = new Origin();
    await once(origin.#server.listen(0, '127.0.0.1'), 'listening');
    origin.url = `http://127.0.0.1:${(origin.#server.address() as AddressInfo).port}`;
    return origin;
  }

  /** Serves a file, and returns its address. */
  file(path: string, { cors }: { cors: boolean }): string {
    const name = `/${this.#files.size}-${basename(path)}`;
    this.#files.set(name, { path, cors });
    return this.url + name;
  }

  /** Returns the playlist's address. */
  broadcast(segments: readonly LiveSegment[]): string {
    this.#segments = segments;
    for (const [index, { path }] of segments.entries()) this.#files.set(`/${index}.ts`, { path, cors: true });
    return `${this.url}/live.m3u8`;
  }

  /** The playlist now ends after this many segments, and lists the last six. */
  publish(count: number): void {
    this.#published = count;
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #playlist(): string {
    const first = Math.max(this.#published - WINDOW, 0);
    const passed = this.#segments.slice(0, first).filter((segment) => segment.discontinuity).length;
    const entries = this.#segments
      .slice(first, this.#published)
      .map(
        ({ seconds, discontinuity }, index) =>
          `${discontinuity ? '#EXT-X-DISCONTINUITY\n' : ''}#EXTINF:${seconds},\n${first + index}.ts\n`,
      );
    const numbers = `#EXT-X-MEDIA-SEQUENCE:${FIRST_SEQUENCE + first}\n#EXT-X-DISCONTINUITY-SEQUENCE:${passed}`;
    return `#EXTM3U\n#EXT-X-VERSION:3\n#EXT-X-TARGETDURATION:1\n${numbers}\n${entries.join('')}`;
  }

  #answer(name: string, range: string | undefined, response: ServerResponse): void {
    const file = this.#files.get(name);
    if (file?.cors !== false) response.setHeader('access-control-allow-origin', '*');
    response.setHeader('cache-control', 'no-store');
    if (!file) {
      response.writeHead(name === '/live.m3u8' ? 200 : 404).end(this.#playlist());
      return;
    }
    const bytes = readFileSync(file.path);
    const [, first, last] = /bytes=(\d+)-(\d*)/.exec(range ?? '') ?? [];
    const [start, end] = [Number(first ?? 0), last ? Number(last) + 1 : bytes.length];
    if (first) response.setHeader('content-range', `bytes ${start}-${end - 1}/${bytes.length}`);
    response
      .writeHead(first ? 206 : 200, { 'content-length': end - start, 'accept-ranges': 'bytes' })
      .end(bytes.subarray(start, end));
  }
}
