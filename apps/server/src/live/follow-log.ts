import { foreignChanges, type Store } from '@touchline/store';
import * as Y from 'yjs';
import type { Room, RoomMap } from './room.ts';

/** Brings open rooms up to date with what other processes have appended. Returns the rooms of projects that changed. */
export async function catchUp(store: Store, writer: string, rooms: RoomMap): Promise<Room[]> {
  const changed: Room[] = [];
  for (const [project, open] of Map.groupBy(rooms.values(), (room) => room.address.project)) {
    const seq = Math.min(...open.map((room) => room.seq));
    const byName = new Map(open.map((room) => [room.document.name, room]));
    const { head, any, updates } = await store.read((db) =>
      foreignChanges(db, project, seq, writer, [...byName.keys()]),
    );
    for (const update of updates) {
      const room = byName.get(update.document);
      if (!room || room.document.isDestroyed || update.seq <= room.seq) continue;
      Y.applyUpdate(room.document, update.data);
      room.tail++;
    }
    for (const room of open) room.seq = Math.max(room.seq, head);
    if (any) changed.push(...open);
  }
  return changed;
}
