import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { newDatabase } from './services.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The built command, as people run it. With TEST_FROM_SOURCE=1, its source, which needs no build. */
export const COMMAND = join(ROOT, process.env.TEST_FROM_SOURCE ? 'apps/cli/src/main.ts' : 'bin/touchline.mjs');

export const PASSWORD = 'a long password';

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

export function run(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}): Promise<Outcome> {
  const settings = { cwd: options.cwd, env: { ...process.env, ...options.env }, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...args], settings, (error, stdout, stderr) => {
      resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr });
    });
  });
}

/** A temporary folder with a data folder in it, the command, and at most one server. Call `dispose` at the end. */
export class Site {
  readonly folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  readonly data = join(this.folder, 'data');
  /** With TEST_DATABASE, a PostgreSQL database of its own, which is there once `ready` resolves. */
  database: string | undefined;
  readonly ready: Promise<void>;
  url = '';
  /** What `serve` runs. */
  command = COMMAND;
  /** Signs in as the owner. */
  link = '';
  /** What the server has written to standard error. */
  log = '';
  /** Variables for the server, over this process's own. */
  env: Record<string, string> = {};
  /** Variables for the server and for commands alike, which say where files are kept. */
  storage: Record<string, string> = {};
  #server: ChildProcess | undefined;

  /** `database` is the URL of one that exists, or null for SQLite. */
  constructor(database?: string | null) {
    const server = database === undefined ? process.env.TEST_DATABASE : undefined;
    this.ready = Promise.resolve(server ? newDatabase(server) : database).then((url) => {
      this.database = url ?? undefined;
    });
  }

  async variables(): Promise<Record<string, string>> {
    await this.ready;
    return { TOUCHLINE_DATA: this.data, TOUCHLINE_DATABASE: this.database ?? '', ...this.storage };
  }

  get pid(): number {
    return this.#server?.pid ?? Number.NaN;
  }

  /** Writes a file into the folder, as JSON unless it is text or bytes, and returns its path. */
  file(name: string, content: unknown): string {
    const path = join(this.folder, name);
    writeFileSync(
      path,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
    return path;
  }

  async run(...args: string[]): Promise<Outcome> {
    return run(args, { cwd: this.folder, env: await this.variables() });
  }

  /** Runs a command that must succeed, and returns its output. */
  async cli(...args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.run(...args);
    if (code !== 0) throw new Error(`touchline ${args.join(' ')} exited with ${code}: ${stderr}`);
    return stdout;
  }

  async import(project: string, dataset: unknown, ...options: string[]): Promise<void> {
    await this.cli('import', this.file(`${project}.json`, dataset), '--project', project, ...options);
  }

  async export(project: string) {
    return JSON.parse(await this.cli('export', project));
  }

  async token(user: string, project: string, role = 'annotator'): Promise<string> {
    return (await this.cli('token', 'create', '--user', user, '--project', project, '--role', role)).trim();
  }

  /** Starts the server on a free port, or on the one it had before. */
  async serve(...args: string[]): Promise<this> {
    const port = this.url === '' ? '0' : new URL(this.url).port;
    const server = spawn(process.execPath, [this.command, 'serve', '--port', port, '--data', this.data, ...args], {
      cwd: this.folder,
      env: { ...process.env, ...(await this.variables()), ...this.env },
    });
    this.#server = server;
    server.stderr.on('data', (chunk) => {
      this.log += chunk;
    });
    this.link = await new Promise((resolve, reject) => {
      server.stdout.once('data', (chunk) => resolve(String(chunk).trim()));
      server.once('close', (code) => reject(new Error(`The server exited with ${code}: ${this.log}`)));
    });
    // With --public-url the link does not name the port.
    this.url ||= new URL(this.link).origin;
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const server = this.#server;
    if (!server || server.exitCode !== null || server.signalCode !== null) return;
    server.kill(signal);
    await once(server, 'exit');
  }

  /** A request under /api/v1. `as` is a token, or a cookie from `ownerCookie`. */
  api(
    as: string | undefined,
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Response> {
    const who: Record<string, string> =
      as === undefined ? {} : as.includes('=') ? { cookie: as } : { authorization: `Bearer ${as}` };
    return fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...who, ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  async ownerCookie(): Promise<string> {
    return cookieOf(await fetch(this.link, { redirect: 'manual' }));
  }

  /** A new member with the password `PASSWORD`, signed in. */
  async join(name: string, project: string, role = 'annotator'): Promise<{ id: string; cookie: string }> {
    const invite = await this.api(await this.ownerCookie(), 'POST', `/projects/${project}/invites`, { role });
    const token = new URL((await invite.json()).url).hash.slice(1);
    const joined = await this.api(undefined, 'POST', `/invites/${token}/accept`, {
      account: { name, password: PASSWORD },
    });
    return { id: (await joined.json()).id, cookie: cookieOf(joined) };
  }

  async dispose(): Promise<void> {
    await this.stop('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export function cookieOf(response: Response): string {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
}
