import { setTimeout as sleep } from 'node:timers/promises';
import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import type { Logger } from 'pino';
import type { Metrics } from './metrics.ts';

const FINISH_WITHIN_MS = 5000;

/** Times and logs requests, and lets those under way finish when the server stops. */
export class Requests {
  stopping = false;
  readonly #log: Logger;
  readonly #metrics: Metrics;
  #open = 0;

  constructor(log: Logger, metrics: Metrics) {
    this.#log = log;
    this.#metrics = metrics;
  }

  readonly watch: MiddlewareHandler = async (c, next) => {
    const began = performance.now();
    this.#open++;
    await next().finally(() => this.#open--);
    if (this.stopping) c.header('connection', 'close');
    // The route's pattern and never the address, which may hold an invite, a sign-in link or a signature.
    const route = matchedRoutes(c).find(({ method }) => method !== 'ALL')?.path ?? '/*';
    const request = { method: c.req.method, route, status: c.res.status };
    const ms = performance.now() - began;
    this.#metrics.requests.observe(request, ms / 1000);
    this.#log.info({ ...request, ms: Math.round(ms) }, 'request');
  };

  async finish(): Promise<void> {
    this.stopping = true;
    const deadline = performance.now() + FINISH_WITHIN_MS;
    do await sleep(20);
    while (this.#open > 0 && performance.now() < deadline);
  }
}
