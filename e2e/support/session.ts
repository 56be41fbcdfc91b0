import { Api, type LiveDocument, Session } from '@touchline/client';
import { addEvent } from '@touchline/document';
import { expect, onTestFinished } from 'vitest';

/** The first half as the web app holds it, with the save state and the peers that the SDK does not show. */
export async function openLive(url: string, token: string) {
  const session = new Session(new Api(url, token));
  const { document: name } = await session.api.sample('cup', 'h1');
  onTestFinished(() => session.close());
  const document: LiveDocument = session.open(name, 'h1').document;
  await expect.poll(() => document.state.status, { timeout: 20_000 }).not.toBe('connecting');
  const tag = (at: number) => addEvent(document.editor, { label: '@action:pass', time: { at } });
  return { session, document, tag };
}
