import { type Extension, OutgoingMessage } from '@hocuspocus/server';
import { settleArrival, watchArrival } from '@touchline/document';
import { REOPENED_WARNING, UserError } from '@touchline/model';
import type { LoggedEdit, LogWriter } from '@touchline/store';
import { messageYjsSyncStep1, messageYjsSyncStep2 } from 'y-protocols/sync';
import * as Y from 'yjs';
import type { Metrics } from '../operations/metrics.ts';
import type { Services } from '../services.ts';
import type { Room, RoomMap } from './room.ts';
import { type SeatConnection, type SeatContext, tell } from './seat.ts';

function askForState(connection: SeatConnection): void {
  const message = new OutgoingMessage(connection.messageAddress).createSyncMessage();
  connection.send(message.writeFirstSyncStepFor(connection.document).toUint8Array());
}

async function admitUpdate(
  room: Room,
  connection: SeatConnection,
  update: Uint8Array,
  wholeState: boolean,
  metrics: Metrics,
): Promise<UserError | undefined> {
  const { seat } = connection.context;
  const verdict = room.guard.check(update, seat.member);
  metrics.updates.inc({ outcome: verdict.outcome });
  if (verdict.outcome === 'refused') return verdict.error;
  if (verdict.outcome === 'gap') {
    if (wholeState) return new UserError('invalid', 'The update is damaged: it builds on changes that nobody has');
    seat.standing = 'behind';
    askForState(connection);
    return undefined;
  }
  if (verdict.outcome === 'accepted') {
    const committed = room.log(verdict.update, seat.member);
    // After a crash, peers hand back what they were shown and the log lacks. An annotator may not hand back a
    // manager's edit, and would lose their own with it. So those are shown only once they are on disk.
    const release = room.guard.hold(verdict.update);
    if (verdict.structural) await committed;
    const arrival = watchArrival(room.table, () =>
      Y.applyUpdate(room.document, verdict.update, { source: 'connection', connection }),
    );
    release();
    // In the same commit, so that no export has a number twice, or lacks what a colleague built on.
    room.edit(seat.member, (editor) => settleArrival(editor, arrival));
  }
  seat.standing = 'good';
  return undefined;
}

/** An approved sample takes edits like any other, since they may have been made offline. Their sender is told. */
export function warnOfReopening(rooms: RoomMap, { document, author }: LoggedEdit): void {
  const connections: SeatConnection[] = rooms.get(document)?.document.getConnections() ?? [];
  for (const connection of connections) {
    if (connection.context.seat.member.person.id === author)
      tell(connection, { type: 'warning', message: REOPENED_WARNING });
  }
}

/** The only way from a socket into a document: checked, then logged, then shown to the others. */
export function gate(
  rooms: RoomMap,
  writer: LogWriter,
  { log, metrics }: Pick<Services, 'log' | 'metrics'>,
): Extension<SeatContext> {
  return {
    async beforeSync({ connection, document, type, payload }): Promise<void> {
      // Hocuspocus itself must never apply what a client sends.
      connection.readOnly = true;
      const { seat } = connection.context;
      const wholeState = type === messageYjsSyncStep2;
      if (type === messageYjsSyncStep1 || seat.standing === 'refused') return;
      seat.received++;
      if (seat.standing === 'behind' && !wholeState) return;
      const room = rooms.get(document.name);
      if (room?.document !== document || writer.full) {
        // They keep the edit, and bring it again when they reconnect.
        seat.standing = 'refused';
        connection.close();
        return;
      }
      const error = await admitUpdate(room, connection, payload, wholeState, metrics);
      if (!error) return;
      seat.standing = 'refused';
      log.info({ person: seat.member.person.id, document: document.name, reason: error.message }, 'update refused');
      tell(connection, { type: 'refused', kind: error.kind, message: error.message });
    },
  };
}
