import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@touchline/model';
import { hashSecret, ownerId } from '@touchline/store';
import { Hono } from 'hono';
import { problem } from '../http/problem.ts';
import type { Services } from '../services.ts';

const DATABASE_PATIENCE_MS = 2000;

async function whyNotReady({ store, rooms, requests }: Services): Promise<string | undefined> {
  if (requests.stopping) return 'The server is stopping';
  if (rooms.stalled) return 'The server cannot write to its database';
  const answer = ownerId(store.db).catch(() => undefined);
  const answered = await Promise.race([answer, sleep(DATABASE_PATIENCE_MS, undefined, { ref: false })]);
  return answered === undefined ? 'The database does not answer' : undefined;
}

/** What a supervisor, a load balancer and Prometheus ask. */
export function probes(services: Services): Hono {
  const { config, metrics } = services;
  return new Hono()
    .get('/healthz', (c) => c.json({ status: 'ok' }))
    .get('/readyz', async (c) => {
      const reason = await whyNotReady(services);
      return reason === undefined ? c.json({ status: 'ready' }) : problem(503, reason);
    })
    .get('/metrics', async (c) => {
      const { metricsToken } = config;
      if (metricsToken === undefined) return problem(404, 'Metrics are off; start the server with --metrics-token');
      if (hashSecret(c.req.header('authorization') ?? '') !== hashSecret(`Bearer ${metricsToken}`))
        throw new UserError('unauthenticated', 'Send "Authorization: Bearer TOKEN", with the value of --metrics-token');
      return c.text(await metrics.registry.metrics(), 200, { 'content-type': metrics.registry.contentType });
    });
}
