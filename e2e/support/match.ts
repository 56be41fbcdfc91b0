import { connect } from '@touchline/client/sdk';
import { onTestFinished } from 'vitest';
import { Site } from './server.ts';

export const event = (label: string, position_ms: number, more = {}) => ({
  head: 'action',
  label,
  position_ms,
  ...more,
});

export const MATCH = {
  date: '2026-01-01',
  labels: { action: { type: 'single_label', labels: ['pass', 'shot'] } },
  data: [
    { id: 'h1', inputs: [{ type: 'video', path: 'h1.mp4' }], events: [event('pass', 1000)] },
    { id: 'odd/name ?#%', inputs: [{ type: 'video', path: 'h2.mp4' }] },
  ],
};

export const H1 = '/projects/cup/samples/h1';

/** A site that is removed when the running test ends. */
export function newSite(database?: string | null): Site {
  const site = new Site(database);
  onTestFinished(() => site.dispose());
  return site;
}

/** A running server with the project "cup", and an annotator's token for it. */
export async function servedMatch(...options: string[]): Promise<{ site: Site; token: string }> {
  const site = newSite();
  await site.import('cup', MATCH);
  const token = await site.token('ana', 'cup');
  return { site: await site.serve(...options), token };
}

/** Opens the first half through the SDK. The connection is closed when the running test ends. */
export async function openMatch(url: string, token: string) {
  const touchline = await connect({ url, token });
  onTestFinished(() => touchline.close());
  return Object.assign(await touchline.open('cup', 'h1'), { touchline });
}

export function positions(sample: { events?: { position_ms: number }[] }): number[] {
  return (sample.events ?? []).map(({ position_ms }) => position_ms);
}
