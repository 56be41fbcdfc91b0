import type { Document } from '@hocuspocus/server';
import { Editor, RecordTable, UpdateGuard } from '@touchline/document';
import type { AnyRecord, DocumentAddress, Limits } from '@touchline/model';
import type { LogWriter } from '@touchline/store';
import type { Member } from '../accounts/caller.ts';
import { paceEdits } from './pace-edits.ts';
import { Presences } from './presences.ts';

/** A document that is open on this server. */
export class Room {
  readonly address: DocumentAddress;
  readonly document: Document;
  readonly guard: UpdateGuard;
  readonly presences: Presences;
  /** It holds every update that other processes appended up to this number. */
  seq: number;
  /** Updates since its checkpoint. */
  tail: number;
  /** Its records when the sample list was last brought up to date. */
  listed: readonly AnyRecord[] | undefined;
  /** Whether anyone has changed it here since it was loaded. */
  edited = false;
  readonly #writer: LogWriter;
  readonly #limits: Limits;
  #committed: Promise<void> = Promise.resolve();
  #editor: Editor | undefined;

  constructor(
    address: DocumentAddress,
    document: Document,
    at: { seq: number; tail: number },
    writer: LogWriter,
    limits: Limits,
  ) {
    this.address = address;
    this.document = document;
    this.guard = new UpdateGuard(document, address.sample === undefined ? 'project' : 'sample', limits);
    this.presences = new Presences(document, () => writer.editors);
    paceEdits(document);
    this.seq = at.seq;
    this.tail = at.tail;
    this.#writer = writer;
    this.#limits = limits;
  }

  get table(): RecordTable {
    return this.#ownEditor.table;
  }

  /** Resolves when the update is on disk. */
  log(data: Uint8Array, member: Member | undefined): Promise<void> {
    const author = member?.person.id ?? null;
    this.#writer.append({ project: this.address.project, document: this.document.name, author, data });
    this.tail++;
    this.edited = true;
    this.#committed = this.#writer.committed();
    return this.#committed;
  }

  /** Resolves at a moment when nothing of this room is waiting to be written. */
  async settled(): Promise<void> {
    let awaited: Promise<void> | undefined;
    while (awaited !== this.#committed) {
      awaited = this.#committed;
      await awaited;
    }
  }

  /** Edits on someone's behalf, or the server's own. The edit is shown and logged at once; `committed` resolves when it is on disk. */
  edit<T>(member: Member | undefined, edit: (editor: Editor) => T): { result: T; committed: Promise<void> } {
    const log = (update: Uint8Array): void => void this.log(update, member);
    this.document.on('update', log);
    try {
      return { result: edit(this.#ownEditor), committed: this.#committed };
    } finally {
      this.document.off('update', log);
    }
  }

  get #ownEditor(): Editor {
    this.#editor ??= new Editor(new RecordTable(this.document), this.#limits);
    return this.#editor;
  }
}

/** The open rooms, by document name. */
export type RoomMap = Map<string, Room>;
