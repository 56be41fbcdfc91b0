import type { Extension } from '@hocuspocus/server';
import { openDocument } from '@touchline/datasets';
import { loadDocument, sampleRecords, type Topic } from '@touchline/document';
import { type DocumentAddress, digestOf, listedSample, parseDocumentName, UserError } from '@touchline/model';
import { type LogWriter, projectById, uncompactedDocuments } from '@touchline/store';
import type { Services } from '../services.ts';
import { denial } from './access.ts';
import { Room, type RoomMap } from './room.ts';
import type { SeatContext } from './seat.ts';

const COMPACT_AFTER_UPDATES = 500;

export type StorageNeeds = Pick<Services, 'store' | 'jobs' | 'commits' | 'log' | 'config'>;

/** Loads rooms from the log, and tidies up behind them. Nothing here is needed for an edit to be safe. */
export class RoomStorage implements Extension<SeatContext> {
  readonly #needs: StorageNeeds;
  readonly #rooms: RoomMap;
  readonly #writer: LogWriter;
  readonly #notify: (address: DocumentAddress, topic: Topic) => void;

  constructor(
    needs: StorageNeeds,
    rooms: RoomMap,
    writer: LogWriter,
    notify: (address: DocumentAddress, topic: Topic) => void,
  ) {
    this.#needs = needs;
    this.#rooms = rooms;
    this.#writer = writer;
    this.#notify = notify;
  }

  readonly onLoadDocument: Extension<SeatContext>['onLoadDocument'] = async ({ document }) => {
    const { store, config, log } = this.#needs;
    try {
      const address = parseDocumentName(document.name);
      // Read before the document, so that nothing falls between the two.
      const project = address && (await projectById(store.db, address.project));
      if (!address || !project) throw new UserError('not-found', 'There is no such project');
      const { updates } = await openDocument(store, address);
      // Otherwise what is loaded waits to be broadcast, and the first to join gets the whole document twice.
      document.flushDelay = false;
      loadDocument(updates, document);
      const at = { seq: project.head, tail: updates.length - 1 };
      this.#rooms.set(document.name, new Room(address, document, at, this.#writer, config.limits));
    } catch (cause) {
      if (cause instanceof UserError) throw denial(cause, log);
      log.error({ err: cause, document: document.name }, 'a document failed to load');
      throw denial(
        new UserError('unavailable', 'The server cannot load this from its database; its log says why'),
        log,
      );
    }
  };

  /** Hocuspocus calls this a few seconds after edits. */
  readonly onStoreDocument: Extension<SeatContext>['onStoreDocument'] = async ({ documentName }) => {
    const room = this.#rooms.get(documentName);
    if (!room) return;
    await room.settled();
    if (room.tail >= COMPACT_AFTER_UPDATES) {
      room.tail = 0;
      await this.#compact(room.address);
    }
    await this.updateList(room).catch((err: unknown) => this.#needs.log.warn({ err }, 'the sample list is behind'));
  };

  /** A room that was loaded again before its last edits were written would lack them. */
  readonly beforeUnloadDocument: Extension<SeatContext>['beforeUnloadDocument'] = async ({ documentName }) => {
    await this.#rooms.get(documentName)?.settled();
  };

  readonly afterUnloadDocument: Extension<SeatContext>['afterUnloadDocument'] = async ({ documentName }) => {
    const room = this.#rooms.get(documentName);
    if (!room?.document.isDestroyed) return;
    this.#rooms.delete(documentName);
    if (room.tail > 0) void this.#compact(room.address);
  };

  /** Compacts what was open when a server last stopped, which also brings the sample list up to date. */
  async recover(): Promise<void> {
    for (const name of await uncompactedDocuments(this.#needs.store.db)) {
      const address = parseDocumentName(name);
      if (address) await this.#compact(address);
    }
  }

  /** Gives the sample list what a room holds now. */
  async updateList(room: Room): Promise<void> {
    const sample = listedSample(room.address);
    if (sample === undefined || room.table.everything() === room.listed) return;
    await room.settled();
    const records = room.table.everything();
    const changed = await this.#needs.commits.list(room.document.name, sample, digestOf(sampleRecords(room.table)));
    room.listed = records;
    if (changed) this.#notify({ ...room.address, sample: undefined }, 'samples');
  }

  async #compact(address: DocumentAddress): Promise<void> {
    await this.#needs.jobs.compact(address).catch((err: unknown) => this.#needs.log.warn({ err }, 'compaction failed'));
  }
}
