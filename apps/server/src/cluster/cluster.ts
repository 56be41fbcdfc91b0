import type { Extension } from '@hocuspocus/server';
import { readMessage, type Topic } from '@touchline/document';
import { hashSecret } from '@touchline/store';
import type { Logger } from 'pino';
import type { RoomMap } from '../live/room.ts';
import type { SeatContext } from '../live/seat.ts';
import { Bus } from './bus.ts';
import { News, type Notice } from './news.ts';

const EVERYONE = 'all';
const BEAT_MS = 1000;
/** A server that has missed so many beats is gone, or cut off. So is this one, if it does not hear its own. */
const SILENT_BEATS = 4;
/** Cut off, it has people read again, this often, what it would have been told of. */
const REFRESH_BEATS = 4;
const PROJECT_TOPICS: readonly Topic[] = ['samples', 'snapshots', 'inbox'];
const SAMPLE_TOPICS: readonly Topic[] = ['comments', 'verdicts', 'runs'];

export interface ClusterNeeds {
  redis: string;
  secret: string;
  log: Logger;
  rooms: RoomMap;
  /** Acts on a notice for the people on this server. */
  deliver(notice: Notice): void;
}

/** This server's part among several: presence and notices through Redis. Edits never depend on it. */
export class Cluster implements Extension<SeatContext> {
  readonly #needs: ClusterNeeds;
  readonly #bus: Bus;
  readonly #timer: NodeJS.Timeout;
  /** The beat in which each server was last heard, this one included. */
  readonly #heard = new Map<string, number>();
  #beats = 0;

  constructor(needs: ClusterNeeds) {
    this.#needs = needs;
    const events = {
      message: (channel: string, sender: string, text: string) => {
        try {
          this.#hear(channel, sender, readMessage(News, text));
        } catch (err) {
          needs.log.warn({ err }, 'a message from another server was not understood');
        }
      },
      subscribed: (channel: string) => this.#send(channel, { type: channel === EVERYONE ? 'alive' : 'who-is-there' }),
    };
    this.#bus = new Bus(needs.redis, `touchline:1:${hashSecret(needs.secret).slice(0, 16)}:`, events, needs.log);
    this.#bus.subscribe(EVERYONE);
    this.#timer = setInterval(() => this.#beat(), BEAT_MS);
  }

  /** Whether messages are getting through. */
  get reachable(): boolean {
    return this.#heard.has(this.#bus.id);
  }

  readonly afterLoadDocument: Extension<SeatContext>['afterLoadDocument'] = async ({ documentName }) => {
    const room = this.#needs.rooms.get(documentName);
    if (!room) return;
    room.presences.share = (update) => this.#show(documentName, update);
    this.#bus.subscribe(documentName);
  };

  readonly afterUnloadDocument: Extension<SeatContext>['afterUnloadDocument'] = async ({ documentName }) => {
    if (!this.#needs.rooms.has(documentName)) this.#bus.unsubscribe(documentName);
  };

  tell(notice: Notice): void {
    this.#send(EVERYONE, notice);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#bus.close();
  }

  #send(channel: string, news: News): void {
    this.#bus.publish(channel, JSON.stringify(news));
  }

  #show(document: string, update: Uint8Array): void {
    this.#send(document, { type: 'presence', update: Buffer.from(update).toString('base64') });
  }

  #hear(channel: string, sender: string, news: News | undefined): void {
    const known = this.#heard.has(sender);
    this.#heard.set(sender, this.#beats);
    if (!known) this.#meet();
    if (!news || news.type === 'alive' || sender === this.#bus.id) return;
    const presences = this.#needs.rooms.get(channel)?.presences;
    if (news.type === 'presence') presences?.hear(Buffer.from(news.update, 'base64'), sender);
    else if (news.type !== 'who-is-there') this.#needs.deliver(news);
    else if (presences) this.#show(channel, presences.own());
  }

  /** A server has come, or come back, and something may have been missed either way. */
  #meet(): void {
    for (const [name, { presences }] of this.#needs.rooms) {
      this.#send(name, { type: 'who-is-there' });
      this.#show(name, presences.own());
    }
    this.#refresh();
  }

  #refresh(): void {
    for (const [document, { address }] of this.#needs.rooms) {
      const topics = address.sample === undefined ? PROJECT_TOPICS : SAMPLE_TOPICS;
      for (const topic of topics) this.#needs.deliver({ type: 'changed', document, topic });
    }
  }

  /** Counted in beats and not in time, so that a pause of this process is not taken for the others' silence. */
  #beat(): void {
    this.#beats++;
    this.#send(EVERYONE, { type: 'alive' });
    const silent = [...this.#heard].filter(([, beat]) => this.#beats - beat > SILENT_BEATS);
    for (const [server] of silent) {
      this.#heard.delete(server);
      for (const { presences } of this.#needs.rooms.values()) presences.forget(server);
    }
    const overdue = !this.reachable && this.#beats % REFRESH_BEATS === 0;
    if (overdue) this.#bus.reconnect();
    if (overdue || silent.length > 0) this.#refresh();
  }
}
