import { renumberTracks } from '@touchline/document';
import { foreignChanges, listProjects, type Store } from '@touchline/store';
import * as Y from 'yjs';
import type { Room, RoomMap } from './room.ts';

/** Two servers can each let in a new track with the same number. Both then settle it in the same way. */
function settleNumbers(room: Room): void {
  const tracks = room.table.all('track');
  if (new Set(tracks.map(({ number }) => number)).size === tracks.length) return;
  room.edit(undefined, (editor) => renumberTracks(editor, new Set()));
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
    const updated = new Set<Room>();
    for (const update of updates) {
      const room = byName.get(update.document);
      if (!room || room.document.isDestroyed || update.seq <= room.seq) continue;
      Y.applyUpdate(room.document, update.data);
      room.tail++;
      updated.add(room);
    }
    for (const room of open) room.seq = Math.max(room.seq, head);
    for (const room of updated) if (room.edited) settleNumbers(room);
    if (any) for (const room of open) this.#onChanged(room);
  }
}
