import {
  type AnyRecord,
  isKind,
  type Kind,
  liveRecords,
  ObjectIndex,
  type RecordId,
  type RecordOf,
} from '@touchline/model';
import type * as Y from 'yjs';
import { decodeRecord, type Roots, rootsOf, splitChangeKey } from './layout.ts';
import { LiveList } from './live-list.ts';

export interface TableChange {
  ids: ReadonlySet<RecordId>;
  /** Those of them that were there already, as they were. */
  before: ReadonlyMap<RecordId, AnyRecord>;
  /** Made through this replica, not received. */
  local: boolean;
}

/**
 * A Yjs document read as plain records. Records and the lists of them are immutable and keep their identity until they
 * change, so they can be compared by reference and used as keys of a cache.
 */
export class RecordTable {
  #doc: Y.Doc;
  #roots: Roots;
  #unbind: () => void;
  readonly #records = new Map<RecordId, AnyRecord>();
  readonly #changes = new Map<RecordId, Map<string, string>>();
  readonly #lists = new Map<Kind, LiveList>();
  readonly #highestOrder = new Map<Kind, number>();
  readonly #listeners = new Set<(change: TableChange) => void>();
  #everything: readonly AnyRecord[] | undefined;
  #objects: ObjectIndex | undefined;

  constructor(doc: Y.Doc) {
    this.#doc = doc;
    this.#roots = rootsOf(doc);
    this.#unbind = this.#bind();
  }

  get doc(): Y.Doc {
    return this.#doc;
  }

  get roots(): Roots {
    return this.#roots;
  }

  /** Deleted records count too. */
  get size(): number {
    return this.#records.size;
  }

  /** Deleted records are found too. */
  get(id: RecordId): AnyRecord | undefined {
    return this.#records.get(id);
  }

  /** The record, if it is of this kind and not deleted. */
  live<K extends Kind>(kind: K, id: RecordId): RecordOf<K> | undefined {
    const record = this.#records.get(id);
    return isKind(record, kind) && !record.deleted ? record : undefined;
  }

  /** The records of one kind that are not deleted, by their `order`. */
  all<K extends Kind>(kind: K): readonly RecordOf<K>[] {
    const list = this.#lists.get(kind) ?? new LiveList(liveRecords(this.#records.values(), kind));
    this.#lists.set(kind, list);
    return list.records as readonly RecordOf<K>[];
  }

  /** Every record, deleted ones included, in no particular order. */
  everything(): readonly AnyRecord[] {
    this.#everything ??= [...this.#records.values()];
    return this.#everything;
  }

  /** Its tracks and shapes by frame. Built on first use, and up to date before any listener hears of a change. */
  get objects(): ObjectIndex {
    this.#objects ??= new ObjectIndex(this.#records.values());
    return this.#objects;
  }

  /** A record without any of the changes that have been made to it. */
  asCreated(id: RecordId): AnyRecord | undefined {
    const base = this.#roots.records.get(id);
    return base === undefined ? undefined : decodeRecord(id, base);
  }

  /** A record as it would be with these entries of `changes`, by field. `undefined` takes an entry away. */
  withChanges(id: RecordId, fields: ReadonlyMap<string, string | undefined> | undefined): AnyRecord | undefined {
    const base = this.#roots.records.get(id);
    if (!fields || base === undefined) return this.get(id);
    const changes = new Map(this.#changes.get(id));
    for (const [field, json] of fields) {
      if (json === undefined) changes.delete(field);
      else changes.set(field, json);
    }
    return decodeRecord(id, base, changes, this.#roots.texts.get(id)?.toString());
  }

  nextOrder(kind: Kind): number {
    return Math.floor(this.#highestOrder.get(kind) ?? -1) + 1;
  }

  onChange(listener: (change: TableChange) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Shows another document from now on: a replica is rebuilt after the server refused one of its edits. */
  replaceDocument(doc: Y.Doc): void {
    const before = new Map(this.#records);
    this.#unbind();
    for (const cache of [this.#records, this.#changes, this.#lists]) cache.clear();
    this.#everything = undefined;
    this.#objects = undefined;
    this.#doc = doc;
    this.#roots = rootsOf(doc);
    this.#unbind = this.#bind();
    this.#emit({ ids: new Set([...before.keys(), ...this.#records.keys()]), before, local: false });
  }

  #bind(): () => void {
    const doc = this.#doc;
    const { records, changes, texts } = this.#roots;
    for (const key of changes.keys()) this.#readChange(key);
    for (const id of records.keys()) this.#read(id);

    const onTransaction = (transaction: Y.Transaction): void => {
      const ids = new Set<RecordId>();
      for (const [type, keys] of transaction.changed) {
        const owner: unknown = type;
        if (type.parent === texts && type._item?.parentSub) ids.add(type._item.parentSub);
        for (const key of keys) {
          if (key !== null) ids.add(owner === changes ? this.#readChange(key) : key);
        }
      }
      const before = new Map<RecordId, AnyRecord>();
      for (const id of ids) {
        const old = this.#records.get(id);
        if (old) before.set(id, old);
        this.#read(id);
      }
      if (ids.size > 0) this.#emit({ ids, before, local: transaction.local });
    };
    doc.on('afterTransaction', onTransaction);
    return () => doc.off('afterTransaction', onTransaction);
  }

  #readChange(key: string): RecordId {
    const [id, field] = splitChangeKey(key);
    const fields = this.#changes.get(id) ?? new Map<string, string>();
    const json = this.#roots.changes.get(key);
    if (json === undefined) fields.delete(field);
    else fields.set(field, json);
    this.#changes.set(id, fields);
    return id;
  }

  #read(id: RecordId): void {
    const base = this.#roots.records.get(id);
    // A change can arrive before its record does.
    if (base === undefined) return;
    const record = decodeRecord(id, base, this.#changes.get(id), this.#roots.texts.get(id)?.toString());
    const before = this.#records.get(id);
    this.#records.set(id, record);
    if (before && before.kind !== record.kind) this.#lists.clear();
    if (this.#lists.get(record.kind)?.note(before, record) === false) this.#lists.delete(record.kind);
    this.#objects?.put(record);
    this.#everything = undefined;
    this.#highestOrder.set(record.kind, Math.max(record.order, this.#highestOrder.get(record.kind) ?? -1));
  }

  #emit(change: TableChange): void {
    for (const listener of [...this.#listeners]) listener(change);
  }
}
