import { DEFAULT_LIMITS, type Limits, quote, type RecordId, UserError } from '@touchline/model';
import * as Y from 'yjs';
import type { Operation } from './operations.ts';
import { checkProse, plan } from './plan.ts';
import { markProvisional, pendingOf, timesCreated } from './provisional.ts';
import { insertRecord } from './seed.ts';
import { markSeen } from './seen.ts';
import type { RecordTable } from './table.ts';
import { UndoHistory, type UndoResult } from './undo.ts';
import { hasProse } from './validate.ts';

/** The smallest splice that turns one text into another, never cutting a surrogate pair. */
function splice(before: string, after: string): { index: number; removed: number; inserted: string } {
  const [old, next] = [[...before], [...after]];
  let start = 0;
  while (start < old.length && old[start] === next[start]) start++;
  let end = 0;
  while (end < Math.min(old.length, next.length) - start && old.at(-1 - end) === next.at(-1 - end)) end++;
  return {
    index: old.slice(0, start).join('').length,
    removed: old.slice(start, old.length - end).join('').length,
    inserted: next.slice(start, next.length - end).join(''),
  };
}

/** Writes one person's edits to a table. Each `apply` is one step of undo, and one Yjs update unless it changes prose too. */
export class Editor {
  readonly table: RecordTable;
  readonly #limits: Limits;
  readonly #keptListeners = new Set<(title: string) => void>();
  readonly #onKept = (title: string): void => {
    for (const listener of [...this.#keptListeners]) listener(title);
  };
  #current: UndoHistory;

  constructor(table: RecordTable, limits: Limits = DEFAULT_LIMITS) {
    this.table = table;
    this.#limits = limits;
    this.#current = new UndoHistory(table, this, this.#onKept);
  }

  /** Writes all of the operations or, when one is invalid, none. `title` names the step: "Move", "Tag Shot". */
  apply(title: string, operations: readonly Operation[]): void {
    const { created, changes, texts, provisional } = plan(this.table, operations, this.#limits);
    if (created.size + changes.size + texts.size === 0) return;
    const { doc, roots } = this.table;
    const write = (): void => {
      for (const record of created.values()) insertRecord(roots, record);
      for (const [key, json] of changes) roots.changes.set(key, json);
      for (const id of texts.keys()) this.sharedText(id);
      const pending = pendingOf(changes);
      for (const [id, heir] of provisional)
        markProvisional(this.table, id, pending, timesCreated(this.table, id), heir);
      markSeen(this.table, created.values(), pending);
    };
    this.#history.record(title, created.keys(), changes.keys(), () => {
      doc.transact(write, this);
      if (texts.size === 0) return;
      this.#history.typeInLastStep(() => {
        for (const [id, text] of texts) this.setText(id, text);
      });
    });
  }

  /**
   * Makes one step of undo of at most one edit and of a change that is kept outside the document, which `reverse` takes
   * back or makes again.
   */
  alongside(title: string, edit: () => void, reverse: (direction: 'undo' | 'redo') => void): void {
    this.#history.alongside(title, edit, reverse);
  }

  /** Changes a record's prose by the smallest splice, so that what others type at the same time stays. */
  setText(id: RecordId, text: string): void {
    checkProse(`text of ${quote(id)}`, text, this.#limits);
    const shared = this.sharedText(id);
    const { index, removed, inserted } = splice(shared.toString(), text);
    this.table.doc.transact(() => {
      shared.delete(index, removed);
      shared.insert(index, inserted);
    }, this.#history);
  }

  /** A record's prose, for binding to a text editor. Pass that binding's origin to `trackTyping`. */
  sharedText(id: RecordId): Y.Text {
    const { doc, roots } = this.table;
    const kind = this.table.get(id)?.kind;
    if (!kind || !hasProse(kind)) throw new UserError('not-found', `There is no text with the id ${quote(id)}`);
    // Only a record that came without a readable text has none yet.
    return roots.texts.get(id) ?? doc.transact(() => roots.texts.set(id, new Y.Text()), this);
  }

  trackTyping(origin: unknown): () => void {
    return this.#history.trackTyping(origin);
  }

  /** Undefined when there is nothing to undo. `inUse` are those of `undoUnlists` that must stay, since samples use them. */
  undo(inUse: readonly RecordId[] = []): UndoResult | undefined {
    return this.#history.step('undo', inUse);
  }

  /** The heads, labels, categories, attributes and values that the next undo would take out of the project. */
  get undoUnlists(): RecordId[] {
    return this.#history.unlistedByUndo();
  }

  redo(): UndoResult | undefined {
    return this.#history.step('redo');
  }

  /** Hears when what I took away by undoing a step has come back, because a colleague's work on it arrived later. */
  onKept(listener: (title: string) => void): () => void {
    this.#keptListeners.add(listener);
    return () => this.#keptListeners.delete(listener);
  }

  get undoTitle(): string | undefined {
    return this.#history.title('undo');
  }

  get redoTitle(): string | undefined {
    return this.#history.title('redo');
  }

  get #history(): UndoHistory {
    if (this.#current.doc !== this.table.doc) this.#current = new UndoHistory(this.table, this, this.#onKept);
    return this.#current;
  }
}
