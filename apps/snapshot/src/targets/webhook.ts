import { createHmac, randomBytes } from 'node:crypto';
import type { TargetPlace } from '@touchline/store';
import { type Parcel, request } from './parcel.ts';

/* As the Standard Webhooks specification has it, so that its libraries verify ours. */

const SECRET_PREFIX = 'whsec_';
const PATIENCE_MS = 20_000;

export function newWebhookSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

export function toWebhook(
  { url, secret }: Extract<TargetPlace, { type: 'webhook' }>,
  { project, snapshot, manifest }: Parcel,
): Promise<void> {
  const path = `/api/v1/projects/${encodeURIComponent(project.name)}/snapshots/${snapshot.id}`;
  const body = JSON.stringify({
    type: 'snapshot.created',
    timestamp: snapshot.created_at,
    data: { ...manifest, path },
  });
  const [id, timestamp] = [`${project.id}_${snapshot.id}`, String(Math.floor(Date.now() / 1000))];
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  return request(url, { method: 'POST', headers, body }, PATIENCE_MS);
}
