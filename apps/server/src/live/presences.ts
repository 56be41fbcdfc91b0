import { type Document, MessageType } from '@hocuspocus/server';
import { clamp } from '@touchline/model';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import type { SeatConnection } from './seat.ts';

const MAX_STATE_CHARACTERS = 16 * 1024;
/** A room is told of cursors at most this often: the least on a quiet server, and a millisecond a person on a busier. */
const PAUSE_MS = { least: 50, most: 100 };
/** What one telling may put on all of a room's sockets together. Those who are left out come first in the next. */
const BYTES_AT_ONCE = 2 * 1024 * 1024;
/** Clients renew theirs every 15 s. */
const FOREIGN_LIFE_MS = 30_000;
const GONE = 'null';

/** One entry of a Yjs awareness update. */
interface Said {
  client: number;
  clock: number;
  json: string;
}

interface Entry extends Said {
  /** Unset for someone on another server. */
  holder?: SeatConnection;
  /** Which other server. */
  server?: string;
  heardAt: number;
  /** As peers get it. Made when it is first sent, since most are replaced before that. */
  bytes?: Uint8Array;
}

function* entriesIn(update: Uint8Array): Generator<Said> {
  const decoder = decoding.createDecoder(update);
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const [client, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
    yield { client, clock, json: decoding.readVarString(decoder) };
  }
}

/** The connection says who it is, not the sender. What is no JSON would break every peer, and counts as leaving. */
function stamped({ json, holder }: Entry): string {
  if (!holder || json === GONE) return json;
  try {
    return JSON.stringify({ ...JSON.parse(json), person: holder.context.seat.member.person });
  } catch {
    return GONE;
  }
}

function bytesOf(entry: Entry): Uint8Array {
  entry.bytes ??= encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entry.client);
    encoding.writeVarUint(encoder, entry.clock);
    encoding.writeVarString(encoder, stamped(entry));
  });
  return entry.bytes;
}

function updateOf(entries: readonly Entry[]): Uint8Array {
  return Buffer.concat([
    encoding.encode((encoder) => encoding.writeVarUint(encoder, entries.length)),
    ...entries.map(bytesOf),
  ]);
}

function frameOf(address: string, update: Uint8Array): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarString(encoder, address);
    encoding.writeVarUint(encoder, MessageType.Awareness);
    encoding.writeVarUint8Array(encoder, update);
  });
}

/**
 * Who is in a room, and what they show. It stands in for Hocuspocus's awareness, which builds a document for each
 * message and sends each on at once. Here only a person's latest counts, and all go out together, apart from edits.
 */
export class Presences {
  /** Hears what people on this server show, to pass it to the others. */
  share: ((update: Uint8Array) => void) | undefined;
  readonly #document: Document;
  readonly #people: () => number;
  readonly #entries = new Map<number, Entry>();
  readonly #clients = new Map<SeatConnection, number>();
  /** In the order in which they have waited. */
  readonly #untold = new Set<number>();
  #pause: NodeJS.Timeout | undefined;

  /** `people` counts those on the whole server. */
  constructor(document: Document, people: () => number) {
    this.#document = document;
    this.#people = people;
  }

  /** Shows a newcomer everyone. */
  greet(connection: SeatConnection): void {
    this.#expire();
    if (this.#entries.size > 0)
      connection.send(frameOf(connection.messageAddress, updateOf([...this.#entries.values()])));
  }

  /** A connection speaks for one client, and what it says about any other is dropped. Throws on a damaged update. */
  take(holder: SeatConnection, update: Uint8Array): void {
    for (const said of entriesIn(update)) {
      if (said.json.length <= MAX_STATE_CHARACTERS && this.#claim(holder, said)) this.#put(said, holder);
    }
  }

  leave(holder: SeatConnection): void {
    const entry = this.#entries.get(this.#clients.get(holder) ?? -1);
    this.#clients.delete(holder);
    if (entry?.holder === holder) this.#put({ ...entry, json: GONE }, holder);
  }

  /** Takes what another server has shared. Someone who has since come to this one stays. */
  hear(update: Uint8Array, server: string): void {
    for (const said of entriesIn(update)) {
      const known = this.#entries.get(said.client);
      if (!known?.holder || said.clock > known.clock) this.#put(said, undefined, server);
    }
  }

  /** Takes away the people of a server that has gone silent. */
  forget(server: string): void {
    for (const entry of [...this.#entries.values()]) {
      if (entry.server === server) this.#put({ ...entry, json: GONE }, undefined);
    }
  }

  /** Everyone on this server, for one that has just opened the room. */
  own(): Uint8Array {
    return updateOf([...this.#entries.values()].filter(({ holder }) => holder));
  }

  #claim(holder: SeatConnection, { client, json }: Said): boolean {
    const own = this.#clients.get(holder);
    if (own !== undefined) return own === client;
    const known = this.#entries.get(client);
    const before = known?.holder;
    // It may be the same person, back before their old socket has been found dead.
    const owner = before?.context.seat.member.person.id ?? (known && JSON.parse(known.json)?.person?.id);
    const taken = owner !== undefined && owner !== holder.context.seat.member.person.id;
    if (taken || json === GONE) return false;
    if (before) this.#clients.delete(before);
    this.#clients.set(holder, client);
    return true;
  }

  #put({ client, clock, json }: Said, holder: SeatConnection | undefined, server?: string): void {
    const known = this.#entries.get(client);
    // Peers would ignore an older one, and then a leaving that follows it too.
    const latest = known && known.clock > clock ? known : { clock, json, server };
    this.#entries.set(client, {
      client,
      clock: latest.clock,
      json: latest.json,
      holder,
      server: holder ? undefined : latest.server,
      heardAt: performance.now(),
    });
    this.#untold.add(client);
    if (!this.#pause) this.#tell();
  }

  /** A server that has died says no goodbyes. Clients drop its people by themselves, after the same time. */
  #expire(): void {
    for (const { client, holder, heardAt } of this.#entries.values()) {
      if (!holder && performance.now() - heardAt > FOREIGN_LIFE_MS) this.#entries.delete(client);
    }
  }

  #tell(): void {
    const connections: SeatConnection[] = this.#document.getConnections();
    const told: Entry[] = [];
    let room = BYTES_AT_ONCE / connections.length;
    for (const client of this.#untold) {
      if (room <= 0) break;
      this.#untold.delete(client);
      const entry = this.#entries.get(client);
      if (!entry) continue;
      if (entry.json === GONE) this.#entries.delete(client);
      told.push(entry);
      room -= bytesOf(entry).length;
    }
    const pause = clamp(this.#people(), PAUSE_MS.least, PAUSE_MS.most);
    this.#pause = told.length > 0 ? setTimeout(() => this.#tell(), pause).unref() : undefined;
    if (told.length === 0) return;
    const [update, { name }] = [updateOf(told), this.#document];
    const frame = frameOf(name, update);
    // The sender hears it too, which is how a client knows that the line is alive.
    for (const connection of connections)
      connection.send(connection.messageAddress === name ? frame : frameOf(connection.messageAddress, update));
    const own = this.share ? told.filter(({ holder }) => holder) : [];
    if (own.length > 0) this.share?.(updateOf(own));
  }
}
