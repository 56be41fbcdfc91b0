import { Api, type LiveDocument, Session } from '@touchline/client';
import { addEvent } from '@touchline/document';
import { expect, onTestFinished } from 'vitest';

/** A sample, by default the first half, as the web app holds it, with the save state and the peers that the SDK does not show. */
export async function openLive(url: string, token: string, sample = 'h1') {
  const session = new Session(new Api(url, token));
  const { document: name } = await session.api.sample('cup', sample);
  onTestFinished(() => session.close());
  const document: LiveDocument = session.open(name, sample).document;
  await expect.poll(() => document.state.status, { timeout: 20_000 }).not.toBe('connecting');
  const tag = (at: number) => addEvent(document.editor, { label: '@action:pass', time: { at } });
  return { session, document, tag };
}
