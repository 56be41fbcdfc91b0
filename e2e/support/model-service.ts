import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  /** Text is sent as it is, anything else as JSON. */
  body?: unknown;
}

export interface Job {
  id: string;
  sent: { idempotency_key: string; parameters: object; schema: object; items: { item_id: string; inputs: object[] }[] };
  status: string;
  progress: number;
  item?: object;
}

const TASKS = ['localization', 'classification', 'description', 'dense_description', 'question_answer'];

/** A model service on loopback. Its jobs run until a test ends them, and any route can be made to misbehave. */
export class ModelService {
  url = '';
  /** Such as `GET /jobs/j1`, and when each came. */
  readonly requests: { line: string; at: number }[] = [];
  readonly jobs: Job[] = [];
  /** Finished uploads, by asset id. */
  readonly assets = new Map<string, Buffer>();
  /** While it is set, each new job succeeds at once with this item. */
  result: object | undefined;
  #faults: { start: string; reply: Reply | 'stall'; times: number }[] = [];
  #parts: Buffer[] = [];
  readonly #server = createServer((request, response) => void this.#serve(request, response));

  static async start(): Promise<ModelService> {
    const service = new ModelService();
    await once(service.#server.listen(0, '127.0.0.1'), 'listening');
    const address = service.#server.address();
    service.url = `http://127.0.0.1:${typeof address === 'object' && address?.port}`;
    return service;
  }

  /** The next requests whose line starts so get this instead. A stalled one is carried out, but never answered. */
  fault(start: string, reply: Reply | 'stall', times = 1): void {
    this.#faults.push({ start, reply, times });
  }

  mend(): void {
    this.#faults = [];
    this.result = undefined;
  }

  count(start: string): number {
    return this.requests.filter(({ line }) => line.startsWith(start)).length;
  }

  [Symbol.dispose](): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const line = `${request.method} ${request.url?.replace('/api/v1', '')}`;
    const bytes = await buffer(request).catch(() => undefined);
    if (!bytes) return;
    this.requests.push({ line, at: performance.now() });
    const fault = this.#faults.find(({ start, times }) => times > 0 && line.startsWith(start));
    if (fault) fault.times--;
    const {
      status = 200,
      headers,
      body = {},
    } = typeof fault?.reply === 'object' ? fault.reply : this.#answer(line, request, bytes);
    if (fault?.reply === 'stall') return;
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  }

  #answer(line: string, { headers }: IncomingMessage, bytes: Buffer): Reply {
    const [method, , id = '', rest, number] = line.split(/ \/|\//);
    const job = this.jobs.find((one) => one.id === id);
    if (line === 'GET /capabilities') return { body: { shared_roots: [{ id: 'disk' }], poll_interval_seconds: 0.1 } };
    if (line.startsWith('GET /models')) return this.#models(line.split('=')[1] ?? '');
    if (line === 'POST /uploads') {
      this.#parts = [];
      return { body: { upload_id: 'u', part_size: 100_000 } };
    }
    if (rest === 'parts') {
      if (headers['x-content-sha256'] !== createHash('sha256').update(bytes).digest('hex')) return { status: 400 };
      this.#parts[Number(number) - 1] = bytes;
      return { headers: { etag: `"${number}"` } };
    }
    if (rest === 'complete') {
      const parts: { number: number; etag: string }[] = JSON.parse(String(bytes)).parts;
      if (parts.some((part) => part.etag !== `"${part.number}"`)) return { status: 400 };
      this.assets.set(`a${this.assets.size}`, Buffer.concat(this.#parts));
      return { body: { asset_id: `a${this.assets.size - 1}` } };
    }
    if (line === 'POST /jobs') return this.#submit(String(headers['idempotency-key']), JSON.parse(String(bytes)));
    if (!job) return { status: 404, body: { code: 'not_found', message: 'No such job', retryable: false } };
    if (method === 'DELETE') job.status = 'cancelled';
    if (rest === 'result') return { body: { items: [{ item_id: job.sent.items[0]?.item_id, ...job.item }] } };
    return {
      body: { status: job.item && job.status === 'running' ? 'succeeded' : job.status, progress: job.progress },
    };
  }

  #models(task: string): Reply {
    const ranged = task === 'localization';
    const model = { id: task, task, display_name: ranged ? 'Spotter' : task, accepted_input_types: ['video'] };
    const models = TASKS.includes(task) ? [{ ...model, supports_time_range: ranged }] : [];
    return { body: ranged ? { models: [...models, { id: 'resting', task, available: false }] } : models };
  }

  #submit(key: string, sent: Job['sent']): Reply {
    const known = this.jobs.find((job) => job.sent.idempotency_key === key);
    const id = known?.id ?? `j${this.jobs.length}`;
    if (!known) this.jobs.push({ id, sent, status: 'running', progress: 0.25, item: this.result });
    return { status: 202, body: { job_id: id } };
  }
}
