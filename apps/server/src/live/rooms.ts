import { setTimeout as sleep } from 'node:timers/promises';
import { Hocuspocus } from '@hocuspocus/server';
import { DOCUMENT_OPTIONS, type Editor, type RecordTable, readDenial, type Topic } from '@touchline/document';
import { type DocumentAddress, documentName, parseDocumentName, UserError } from '@touchline/model';
import { LogWriter } from '@touchline/store';
import type { Member } from '../accounts/caller.ts';
import { Cluster } from '../cluster/cluster.ts';
import type { Notice } from '../cluster/news.ts';
import type { Services } from '../services.ts';
import { access } from './access.ts';
import { calls } from './calls.ts';
import { LogFollower } from './follow-log.ts';
import { gate, warnOfReopening } from './gate.ts';
import { type Connect, Lines } from './lines.ts';
import { deliver } from './notices.ts';
import { receipts, stallMessage, tellOfStall } from './receipts.ts';
import type { Room, RoomMap } from './room.ts';
import type { SeatContext } from './seat.ts';
import { RoomStorage, type StorageNeeds } from './storage.ts';
import { watchAccess } from './watch-access.ts';

const FOLLOW_EVERY_MS = 200;
/** A script's next request usually follows soon, and loading a match takes longer than editing it. */
const HOLD_FOR_REST_MS = 10_000;
const COMMIT_WAIT_MS = 15_000;
const LIST_WAIT_MS = 3000;
const DRAIN_MS = 5000;

/** Whether `work` finished in time. */
async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), sleep(ms, false, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}

/** The live documents of this server: Hocuspocus, with one extension per concern, on top of the log. */
export class Rooms {
  readonly #hocuspocus: Hocuspocus<SeatContext>;
  readonly #needs: StorageNeeds;
  readonly #rooms: RoomMap = new Map();
  readonly #lines = new Lines(this.#rooms);
  readonly #holds = new Map<Room, NodeJS.Timeout>();
  readonly #writer: LogWriter;
  readonly #storage: RoomStorage;
  readonly #follower: LogFollower;
  readonly #cluster: Cluster | undefined;
  #followFails = false;
  readonly #stopping = new AbortController();

  constructor(
    needs: StorageNeeds & Pick<Services, 'metrics' | 'sessions' | 'secret'> & { redis?: string | undefined },
  ) {
    this.#needs = needs;
    this.#writer = new LogWriter(
      needs,
      (cause) => this.#onStall(cause),
      (edit) => warnOfReopening(this.#rooms, edit),
    );
    this.#storage = new RoomStorage(needs, this.#rooms, this.#writer, (address, topic) => this.notify(address, topic));
    this.#follower = new LogFollower(needs.store, this.#writer.id, this.#rooms, ({ address, document }) => {
      if (address.sample === undefined) this.#deliver({ type: 'changed', document: document.name, topic: 'samples' });
    });
    const { redis, secret, log } = needs;
    if (redis !== undefined) {
      const cluster = new Cluster({
        redis,
        secret,
        log,
        rooms: this.#rooms,
        deliver: (notice) => this.#deliver(notice),
      });
      this.#cluster = cluster;
      this.#writer.onCommitted = (project) => cluster.tell({ type: 'logged', project });
    }
    this.#hocuspocus = new Hocuspocus<SeatContext>({
      quiet: true,
      yDocOptions: DOCUMENT_OPTIONS,
      debounce: 1000,
      maxDebounce: 5000,
      extensions: [
        access(needs),
        // Someone who comes from another server may hold edits that this one has yet to read, and may not make them.
        { onAuthenticate: ({ documentName: name }) => this.#catchUp(parseDocumentName(name)?.project) },
        this.#storage,
        gate(this.#rooms, this.#writer, needs),
        receipts(this.#writer, needs.metrics),
        this.#lines,
        calls((document, by) => this.#announce({ type: 'called', document, by })),
        ...(this.#cluster ? [this.#cluster] : []),
      ],
    });
    this.#storage.recover().catch((err: unknown) => needs.log.warn({ err }, 'recovery failed'));
    void this.#follow();
    void watchAccess(needs, this.#rooms, this.#stopping.signal);
  }

  readonly connect: Connect = (socket, request) => this.#lines.connect(this.#hocuspocus, socket, request);

  get counts(): { rooms: number; connections: number } {
    const connections = [...this.#rooms.values()].reduce((sum, { document }) => sum + document.connections.size, 0);
    return { rooms: this.#rooms.size, connections };
  }

  /** Edits cannot be saved at the moment. */
  get stalled(): boolean {
    return this.#writer.stall !== undefined;
  }

  /** It has been given Redis, and hears nothing through it. */
  get cutOff(): boolean {
    return this.#cluster?.reachable === false;
  }

  /** A document as its editors see it now. */
  async table(address: DocumentAddress): Promise<RecordTable> {
    return (await this.#hold(address)).table;
  }

  /** Edits a document for a member whose right the caller has checked. Resolves when the edit is on disk. */
  async edit<T>(address: DocumentAddress, member: Member, edit: (editor: Editor) => T): Promise<T> {
    const { stall } = this.#writer;
    if (stall !== undefined)
      throw new UserError('unavailable', `${stallMessage(stall)}. Nothing was changed; try again`);
    const { result, committed } = (await this.#hold(address)).edit(member, edit);
    const written = await within(COMMIT_WAIT_MS, committed);
    if (this.#writer.isGone(documentName(address)))
      throw new UserError(
        'conflict',
        'The project has just been restored from a backup. Nothing was changed; try again',
      );
    if (written) return result;
    const message = stallMessage(this.#writer.stall ?? 'it does not answer');
    throw new UserError('unavailable', `${message}. It keeps trying: read the sample before you send this again`);
  }

  /** The sample list follows edits by a second or so. This brings it up to date now, unless the disk is stalled. */
  async updateList(project: string): Promise<void> {
    const edited = [...this.#rooms.values()].filter((room) => room.address.project === project && room.edited);
    await within(LIST_WAIT_MS, Promise.all(edited.map((room) => this.#storage.updateList(room))));
  }

  /** Resolves when the log holds all that a document's editors have been shown, unless the disk is stalled. */
  async written(address: DocumentAddress): Promise<void> {
    await within(LIST_WAIT_MS, this.#rooms.get(documentName(address))?.settled() ?? Promise.resolve());
  }

  /** Shows editors what has been written straight to the log. That happens by itself within a moment. */
  async catchUp(): Promise<void> {
    this.#cluster?.tell({ type: 'logged' });
    await this.#catchUp();
  }

  /** Tells everyone in a document to read something again. */
  notify(address: DocumentAddress, topic: Topic): void {
    this.#announce({ type: 'changed', document: documentName(address), topic });
  }

  /** Tells some people to read something again, whichever project they have open. */
  notifyPeople(people: ReadonlySet<string>, topic: Topic): void {
    this.#announce({ type: 'changed-for', people: [...people], topic });
  }

  /** Resolves when the edits so far have had their receipts, or cannot be written. */
  async drained(): Promise<void> {
    await within(DRAIN_MS, this.#writer.committed());
  }

  /** Call it once the sockets are closed. What cannot be written in time has had no receipt. */
  async close(): Promise<void> {
    this.#stopping.abort();
    for (const timer of this.#holds.values()) clearTimeout(timer);
    if (!this.stalled) await this.drained();
    this.#writer.stop();
    this.#cluster?.close();
  }

  async #hold(address: DocumentAddress): Promise<Room> {
    const name = documentName(address);
    // A request sees what the one before it wrote, whichever server that went to.
    if (this.#needs.store.type === 'postgres') await this.#catchUp(address.project);
    const connection = await this.#hocuspocus.openDirectConnection(name).catch((error: unknown) => {
      throw error instanceof Object && 'reason' in error ? readDenial(String(error.reason)) : error;
    });
    const room = this.#rooms.get(name);
    if (room?.document !== connection.document) return this.#hold(address);
    const timer = this.#holds.get(room);
    if (timer) {
      timer.refresh();
      room.document.removeDirectConnection();
      return room;
    }
    const release = (): void => {
      this.#holds.delete(room);
      void connection.disconnect();
    };
    this.#holds.set(room, setTimeout(release, HOLD_FOR_REST_MS));
    return room;
  }

  async #catchUp(project?: string): Promise<void> {
    try {
      await this.#follower.catchUp(project);
      this.#followFails = false;
    } catch (err) {
      if (!this.#followFails) this.#needs.log.warn({ err }, 'the log could not be followed');
      this.#followFails = true;
    }
  }

  #announce(notice: Notice): void {
    this.#deliver(notice);
    this.#cluster?.tell(notice);
  }

  #deliver(notice: Notice): void {
    if (notice.type === 'logged') void this.#catchUp(notice.project);
    else deliver(this.#rooms, notice);
  }

  async #follow(): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      this.#writer.editors = this.counts.connections;
      await this.#catchUp();
      await sleep(FOLLOW_EVERY_MS);
    }
  }

  #onStall(cause: string | undefined): void {
    if (cause === undefined) this.#needs.log.warn('edits are being saved again');
    else this.#needs.log.error({ cause }, 'edits cannot be saved; retrying');
    for (const { document } of this.#rooms.values()) {
      for (const connection of document.getConnections()) tellOfStall(connection, cause);
    }
  }
}
