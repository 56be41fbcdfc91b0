import { setTimeout as sleep } from 'node:timers/promises';
import { Api, type LiveDocument, Session } from '@touchline/client';
import { addEvent, removeAnnotations } from '@touchline/document';
import { expect, vi } from 'vitest';
import { positions } from '../support/match.ts';
import type { Site } from '../support/server.ts';

export const CLIENTS = 20;

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export interface Client {
  session: Session;
  document: LiveDocument;
  /** When the latest of its edits that has a receipt was made. */
  savedUpTo: number;
}

export const shownBy = ({ table }: LiveDocument): number[] =>
  table
    .all('event')
    .map(({ time }) => time.at)
    .sort((a, b) => a - b);

/** Twenty clients that add and remove events in one sample. Each event has a time of its own, by which it is known. */
export class Crowd {
  readonly clients: Client[] = [];
  /** What must be there, and what must be gone: the edits that have had their receipt. */
  readonly present = new Set<number>();
  readonly absent = new Set<number>();
  readonly #random: () => number;
  #next = 2000;
  #editing: Promise<unknown> | undefined;
  #running = false;
  #hurry = new AbortController();
  readonly #pauseMs: number;

  /** Each waits up to `pauseMs` between edits. */
  constructor(random: () => number, pauseMs = 600) {
    this.#pauseMs = pauseMs;
    this.#random = random;
  }

  async join(url: string, token: string): Promise<this> {
    const { document: name } = await new Api(url, token).sample('cup', 'h1');
    while (this.clients.length < CLIENTS) {
      const session = new Session(new Api(url, token));
      this.clients.push({ session, document: session.open(name, 'h1').document, savedUpTo: 0 });
    }
    await vi.waitUntil(() => this.clients.every(({ document }) => document.synced), 30_000);
    return this;
  }

  get statuses(): string[] {
    return [...new Set(this.clients.map(({ document }) => document.state.status))];
  }

  /** The time that the next event gets. */
  get mark(): number {
    return this.#next;
  }

  start(): void {
    if (this.#running) return;
    this.#running = true;
    this.#editing = Promise.all(this.clients.map((client) => this.#edit(client)));
  }

  async pause(): Promise<void> {
    this.#running = false;
    await this.#editing;
  }

  /** Has every client edit now, and waits for all their receipts. Gives how long that took. */
  async carriesOn(): Promise<number> {
    const began = performance.now();
    this.#hurry.abort();
    this.#hurry = new AbortController();
    await expect
      .poll(() => this.clients.filter(({ savedUpTo }) => savedUpTo < began).map(({ document }) => document.state))
      .toEqual([]);
    return performance.now() - began;
  }

  /** Every edit with a receipt is in the export once, nobody's was refused, and every replica shows what the export does. */
  async expectAgreement(site: Site): Promise<void> {
    await this.pause();
    await expect.poll(() => this.statuses).toEqual(['saved']);
    const exported = positions((await site.export('cup')).data[0]);
    const found = new Set(exported);
    expect([...this.present].filter((at) => !found.has(at))).toEqual([]);
    expect([...this.absent].filter((at) => found.has(at))).toEqual([]);
    expect(exported).toHaveLength(found.size);
    expect(this.clients.flatMap(({ session }) => session.refusals.map(({ message }) => message))).toEqual([]);
    await expect
      .poll(() => this.clients.filter(({ document }) => `${shownBy(document)}` !== `${exported}`).length)
      .toBe(0);
    this.start();
  }

  /** Each sees the other nineteen, and nobody else. */
  async expectPresence(): Promise<void> {
    const ids = this.clients.map(({ document }) => document.table.doc.clientID);
    const seenBy = ({ document }: Client) =>
      [document.table.doc.clientID, ...document.peers.list.map(({ client }) => client)].sort();
    await expect.poll(() => this.clients.map(seenBy)).toEqual(ids.map(() => ids.toSorted()));
  }

  async close(): Promise<void> {
    await this.pause();
    for (const { session } of this.clients) session.close();
  }

  async #edit(client: Client): Promise<void> {
    const { document } = client;
    const own: { id: string; at: number }[] = [];
    const doomed = new Set<number>();
    const onReceipt = (note: () => unknown): void => {
      const made = performance.now();
      const saved = (): void => {
        client.savedUpTo = made;
        note();
      };
      document.saved().then(saved, () => undefined);
    };
    while (this.#running) {
      const old = this.#random() < 0.3 ? own.shift() : undefined;
      if (old) {
        doomed.add(old.at);
        this.present.delete(old.at);
        removeAnnotations(document.editor, [old.id]);
        onReceipt(() => this.absent.add(old.at));
      } else {
        const at = this.#next++;
        own.push({ at, id: addEvent(document.editor, { label: '@action:pass', time: { at } }) });
        onReceipt(() => doomed.has(at) || this.present.add(at));
      }
      document.peers.show({ playhead: { at: this.#next, rate: 0 } });
      await sleep(this.#random() * this.#pauseMs, undefined, { signal: this.#hurry.signal }).catch(() => undefined);
    }
  }
}
