import { type ChildProcess, execFileSync, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { findProgram } from '../../apps/cli/demo/programs.ts';

/* PostgreSQL, Redis and an S3 server for tests: each on a free port of loopback, with a temporary folder. */

const START_WAIT_MS = 60_000;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function program(name: string): string {
  const found = findProgram(name);
  if (found) return found;
  throw new Error(`These tests need "${name}" on the path; CONTRIBUTING.md says where to get it`);
}

async function accepts(port: number): Promise<void> {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect').finally(() => socket.destroy());
}

interface Recipe {
  command: string[];
  options?: SpawnOptions;
  /** Throws until it serves. */
  probe(): Promise<unknown>;
  /** What ends it at once, with its children. */
  kill: NodeJS.Signals;
}

/** A server that a test has started. It can be killed, and started again on the same port and folder. */
export class Service {
  readonly url: string;
  readonly folder: string;
  log = '';
  readonly #recipe: Recipe;
  #process: ChildProcess | undefined;

  constructor(url: string, folder: string, recipe: Recipe) {
    this.url = url;
    this.folder = folder;
    this.#recipe = recipe;
  }

  get pid(): number {
    return this.#process?.pid ?? Number.NaN;
  }

  /** Whom it runs as, if not as this process does. */
  get user(): Pick<SpawnOptions, 'uid' | 'gid'> {
    return { uid: this.#recipe.options?.uid, gid: this.#recipe.options?.gid };
  }

  async start(): Promise<this> {
    const { command, options, probe } = this.#recipe;
    const child = spawn(command[0] ?? '', command.slice(1), { cwd: this.folder, ...options });
    this.#process = child;
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk) => {
        this.log = (this.log + chunk).slice(-20_000);
      });
    }
    for (const deadline = Date.now() + START_WAIT_MS; ; await sleep(50)) {
      try {
        await probe();
        return this;
      } catch (cause) {
        if (child.exitCode === null && Date.now() < deadline) continue;
        await this.kill();
        throw new Error(`${command[0]} did not start: ${this.log}`, { cause });
      }
    }
  }

  async kill(): Promise<void> {
    const child = this.#process;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(this.#recipe.kill);
    await once(child, 'exit');
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export async function query(url: string, statement: string, values?: unknown[]) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  return (await client.query(statement, values).finally(() => client.end())).rows;
}

/** Makes an empty database on the server that `url` names, and gives its address. */
export async function newDatabase(url: string): Promise<string> {
  const name = `test_${crypto.randomUUID().replaceAll('-', '')}`;
  await query(url, `create database ${name}`);
  return Object.assign(new URL(url), { pathname: name }).href;
}

export const POSTGRES_PASSWORD = 'test-database-password';

/** Killing it is PostgreSQL's "immediate" stop, after which it recovers from its write-ahead log as after a crash. */
export async function startPostgres(): Promise<Service> {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'touchline-postgres-')), await freePort()];
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  // It refuses to run as root.
  const options = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (options) chownSync(folder, options.uid, options.gid);
  writeFileSync(join(folder, 'password'), POSTGRES_PASSWORD);
  // A locale that sorts unlike SQLite, as most databases have.
  const initdb = '-D data -U touchline -A scram-sha-256 --pwfile password -E UTF8 --locale C --no-sync';
  const locale = '--locale-provider icu --icu-locale en';
  execFileSync(program('initdb'), `${initdb} ${locale}`.split(' '), { cwd: folder, ...options });
  const url = `postgres://touchline:${POSTGRES_PASSWORD}@127.0.0.1:${port}/postgres`;
  const settings = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'max_connections=200'];
  return new Service(url, folder, {
    command: [program('postgres'), '-D', 'data', ...settings.flatMap((setting) => ['-c', setting])],
    options,
    probe: () => query(url, 'select 1'),
    kill: 'SIGQUIT',
  }).start();
}

export async function startRedis(): Promise<Service> {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'touchline-redis-')), await freePort()];
  return new Service(`redis://127.0.0.1:${port}`, folder, {
    command: [program('redis-server'), '--bind', '127.0.0.1', '--port', String(port), '--save', ''],
    probe: () => accepts(port),
    kill: 'SIGKILL',
  }).start();
}

const S3_KEY = { id: 'touchline-test', secret: 'test-storage-secret' };

/** The variables that give Touchline a bucket of its own on that server. */
export function storageEnv({ url }: Pick<Service, 'url'>): Record<string, string> {
  return {
    TOUCHLINE_STORAGE: `${url}/test-${crypto.randomUUID()}/team`,
    TOUCHLINE_STORAGE_KEY_ID: S3_KEY.id,
    TOUCHLINE_STORAGE_SECRET: S3_KEY.secret,
  };
}

/** MinIO, without its console, its check for updates or its reports home. */
export async function startS3(): Promise<Service> {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'touchline-s3-')), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const env = {
    HOME: folder,
    MINIO_ROOT_USER: S3_KEY.id,
    MINIO_ROOT_PASSWORD: S3_KEY.secret,
    MINIO_UPDATE: 'off',
    MINIO_BROWSER: 'off',
    MINIO_CALLHOME_ENABLE: 'off',
  };
  return new Service(url, folder, {
    // With --quiet it does not look for a newer release at start-up either.
    command: [program('minio'), 'server', '--quiet', '--address', `127.0.0.1:${port}`, 'data'],
    options: { env },
    probe: async () => (await fetch(`${url}/minio/health/cluster`)).ok || Promise.reject(new Error('not ready')),
    kill: 'SIGKILL',
  }).start();
}
