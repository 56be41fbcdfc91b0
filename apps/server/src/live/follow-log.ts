import { settleArrival, watchArrival } from '@touchline/document';
import { foreignChanges, listProjects, type Store } from '@touchline/store';
import * as Y from 'yjs';
import type { Room, RoomMap } from './room.ts';

/** Two servers can each let in one of two edits that clash. Both then settle it in the same way. */
function takeIn(room: Room, updates: readonly Uint8Array[]): void {
  const apply = (): void => {
    for (const update of updates) Y.applyUpdate(room.document, update);
  };
  room.tail += updates.length;
  if (room.edited) {
    const { ids } = watchArrival(room.table, apply);
    room.edit(undefined, (editor) => settleArrival(editor, { ids }));
  } else apply();
}

/** Brings open rooms up to date with what other processes have appended. */
export class LogFollower {
  readonly #store: Store;
  readonly #writer: string;
  readonly #rooms: RoomMap;
  readonly #onChanged: (room: Room) => void;
  /** By project: the reading under way, and the one that all who have asked since it began will share. */
  readonly #reading = new Map<string, Promise<void>>();
  readonly #next = new Map<string, Promise<void>>();

  /** `onChanged` hears of each room of a project that another process has changed. */
  constructor(store: Store, writer: string, rooms: RoomMap, onChanged: (room: Room) => void) {
    this.#store = store;
    this.#writer = writer;
    this.#rooms = rooms;
    this.#onChanged = onChanged;
  }

  /** Resolves when the rooms of a project, or of all, hold everything that was committed before the call. */
  async catchUp(project?: string): Promise<void> {
    if (this.#rooms.size === 0) return;
    if (project !== undefined) return this.#inTurn(project);
    const heads = new Map((await listProjects(this.#store.db)).map(({ id, head }) => [id, head]));
    const behind = [...this.#rooms.values()].filter(({ address, seq }) => seq < (heads.get(address.project) ?? 0));
    for (const id of new Set(behind.map(({ address }) => address.project))) await this.#inTurn(id);
  }

  #inTurn(project: string): Promise<void> {
    const start = (): Promise<void> => {
      this.#next.delete(project);
      const reading = this.#read(project).finally(() => this.#reading.delete(project));
      this.#reading.set(project, reading);
      return reading;
    };
    const [reading, waiting] = [this.#reading.get(project), this.#next.get(project)];
    if (waiting || !reading) return waiting ?? start();
    const next = reading.then(start, start);
    this.#next.set(project, next);
    return next;
  }

  async #read(project: string): Promise<void> {
    const open = [...this.#rooms.values()].filter(({ address }) => address.project === project);
    if (open.length === 0) return;
    const seq = Math.min(...open.map((room) => room.seq));
    const byName = new Map(open.map((room) => [room.document.name, room]));
    const { head, any, updates } = await this.#store.read((db) =>
      foreignChanges(db, project, seq, this.#writer, [...byName.keys()]),
    );
    for (const [name, own] of Map.groupBy(updates, ({ document }) => document)) {
      const room = byName.get(name);
      if (!room || room.document.isDestroyed) continue;
      takeIn(
        room,
        own.filter((update) => update.seq > room.seq).map(({ data }) => data),
      );
    }
    for (const room of open) room.seq = Math.max(room.seq, head);
    if (any) for (const room of open) this.#onChanged(room);
  }
}
