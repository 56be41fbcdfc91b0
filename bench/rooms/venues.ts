import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { twoSites } from '../../e2e/support/nodes.ts';
import { Site } from '../../e2e/support/server.ts';
import { startPostgres, startRedis } from '../../e2e/support/services.ts';

/** A running server with empty rooms. */
export interface Venue extends AsyncDisposable {
  /** Editors are spread over these in turn. */
  urls: string[];
  pids: number[];
  documents: string[];
  token: string;
  /** A relay knows no handshake, and only Touchline gives receipts. */
  kind: 'touchline' | 'stock' | 'relay';
}

export async function baseline(kind: 'stock' | 'relay', rooms: number): Promise<Venue> {
  const site = new Site();
  const args = [join(import.meta.dirname, 'baseline-server.ts'), kind, join(site.folder, 'stock.db')];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const port = Number(await once(server.stdout, 'data'));
  return {
    kind,
    urls: [`ws://127.0.0.1:${port}`],
    pids: [server.pid ?? 0],
    documents: Array.from({ length: rooms }, (_, n) => `room ${n}`),
    token: 'none',
    async [Symbol.asyncDispose]() {
      server.kill('SIGKILL');
      await site.dispose();
    },
  };
}

/** As shipped: sign-in, validation, the log and the snapshot schedule are all on. */
export async function touchline(rooms: number, site: Site = new Site()): Promise<Venue> {
  const ids = Array.from({ length: rooms }, (_, n) => `match_${n}`);
  await site.import('bench', {
    labels: { action: { type: 'single_label', labels: ['pass'] } },
    data: ids.map((id) => ({ id, inputs: [{ type: 'video', path: `${id}.mp4` }] })),
  });
  const token = await site.token('bench', 'bench');
  return venueAt(await site.serve(), 'bench', ids, token);
}

/** One or two servers on PostgreSQL and Redis. Everyone's neighbour is on the other server. */
export async function cluster(rooms: number, servers: 1 | 2): Promise<Venue> {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const [first, second] = await twoSites(postgres.url, { redis });
  const venue = await touchline(rooms, first);
  const sites = servers === 1 ? [first] : [first, await second.serve()];
  return {
    ...venue,
    urls: sites.map(socketOf),
    pids: sites.map(({ pid }) => pid),
    async [Symbol.asyncDispose]() {
      for (const one of [first, second, redis, postgres]) await one.dispose();
    },
  };
}

function socketOf(site: Site): string {
  return `${site.url.replace('http', 'ws')}/collab`;
}

export async function venueAt(site: Site, project: string, samples: readonly string[], token: string): Promise<Venue> {
  const documents: string[] = [];
  for (const id of samples)
    documents.push(
      Object(await (await site.api(token, 'GET', `/projects/${project}/samples/${id}/entry`)).json()).document,
    );
  const urls = [socketOf(site)];
  return { kind: 'touchline', urls, pids: [site.pid], documents, token, [Symbol.asyncDispose]: () => site.dispose() };
}
