import type { RecordId } from '@touchline/model';
import * as Y from 'yjs';
import { builtOn, type Footprint, footprintOf, strandingTracks } from './built-on.ts';
import { isListedEntry } from './entry-uses.ts';
import { changeKey, type Roots, splitChangeKey } from './layout.ts';
import { containersOf } from './parts.ts';
import { markProvisional, pendingOf } from './provisional.ts';
import type { RecordTable } from './table.ts';

/** Puts one key of `changes` back as it was. `seen` is how many writes by others that key had had. */
interface Reversal {
  key: string;
  value: string | undefined;
  seen: number;
}

type TextItem = Y.UndoManager['undoStack'][number];

interface Step {
  title: string;
  reversals: Reversal[];
  typing?: TextItem;
  outside?: (direction: 'undo' | 'redo') => void;
  /** Of the records that it made, brought back, deleted or gave shapes. They stay those of the edit itself, through undo and redo. */
  footprints?: ReadonlyMap<RecordId, Footprint>;
}

export interface UndoResult {
  title: string;
  /** The records that changed. */
  ids: RecordId[];
  /** Records left alone because someone else has since changed the same field, or built on them. */
  overwritten: RecordId[];
}

const DEPTH = 1000;

/**
 * Undo and redo of this replica's own edits. Yjs's UndoManager serves for typing only: on a map it silently undoes the
 * step before when someone has overwritten a key, and it removes a record together with what others wrote in it.
 */
export class UndoHistory {
  readonly #doc: Y.Doc;
  readonly #table: RecordTable;
  readonly #roots: Roots;
  readonly #origin: unknown;
  readonly #typing: Y.UndoManager;
  readonly #writesByOthers = new Map<string, number>();
  readonly #steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  /** The records that undo has taken away, with the title of the step that made each. */
  readonly #takenBack = new Map<RecordId, string>();
  #openStep: Step | undefined;

  constructor(table: RecordTable, origin: unknown, onKept: (title: string) => void) {
    this.#table = table;
    this.#doc = table.doc;
    this.#roots = table.roots;
    this.#origin = origin;
    this.#typing = new Y.UndoManager(this.#roots.texts, { trackedOrigins: new Set([this]) });
    this.#typing.on('stack-item-added', ({ stackItem, origin: typist }) => {
      if (this.#openStep) this.#openStep.typing = stackItem;
      else if (typist !== this.#typing) this.#push({ title: 'Type', reversals: [], typing: stackItem });
    });
    const count = (key: string): unknown => this.#writesByOthers.set(key, this.#seen(key) + 1);
    this.#roots.changes.observe((event) => {
      const titles = new Set<string>();
      const theirs = event.transaction.origin !== origin;
      for (const key of event.keys.keys()) {
        if (theirs) count(key);
        const [id, field] = splitChangeKey(key);
        const title = this.#takenBack.get(id);
        if (title === undefined || field !== 'deleted' || this.#roots.changes.get(key) === 'true') continue;
        this.#takenBack.delete(id);
        if (theirs) titles.add(title);
      }
      for (const title of titles) onKept(title);
    });
    // Two people made the same label or marking at once and theirs won: it is no longer mine to take away.
    this.#roots.records.observe((event) => {
      if (event.transaction.origin === origin) return;
      for (const [id, { action }] of event.keys) if (action === 'update') count(changeKey(id, 'deleted'));
    });
  }

  get doc(): Y.Doc {
    return this.#doc;
  }

  title(direction: 'undo' | 'redo'): string | undefined {
    return this.#steps[direction].at(-1)?.title;
  }

  /** Makes what `write` does to these records and keys a step. A creation is undone by deleting. */
  record(title: string, created: Iterable<RecordId>, keys: Iterable<string>, write: () => void): void {
    const values = new Map(Array.from(keys, (key) => [key, this.#roots.changes.get(key)]));
    for (const id of created) values.set(changeKey(id, 'deleted'), 'true');
    this.#typing.stopCapturing();
    const footprints = new Map<RecordId, Footprint>();
    const reversals = Array.from(values, ([key, value]) => ({ key, value, seen: this.#seen(key) }));
    this.#push({ title, reversals, footprints });
    write();
    for (const key of values.keys()) {
      const [id, field] = splitChangeKey(key);
      const record = field === 'deleted' ? this.#table.get(id) : undefined;
      if (record) footprints.set(id, footprintOf(this.#table, record));
      const track = field === 'track' ? this.#table.live('shape', id)?.track : undefined;
      const heir = track === undefined || footprints.has(track) ? undefined : this.#table.get(track);
      if (heir) footprints.set(heir.id, footprintOf(this.#table, heir));
    }
  }

  /** What `type` does to prose is undone together with the step just recorded. */
  typeInLastStep(type: () => void): void {
    this.#openStep = this.#steps.undo.at(-1);
    try {
      this.#doc.transact(type, this);
    } finally {
      this.#openStep = undefined;
      this.#typing.stopCapturing();
    }
  }

  /** Gives the step that `edit` records, or an empty one, a part outside the document. */
  alongside(title: string, edit: () => void, outside: Step['outside']): void {
    const earlier = this.#steps.undo.at(-1);
    edit();
    const step = this.#steps.undo.at(-1);
    if (step && step !== earlier) step.outside = outside;
    else this.#push({ title, reversals: [], outside });
    this.#typing.stopCapturing();
  }

  /** Changes to prose made under this origin count as my typing. The history itself is such an origin. */
  trackTyping(origin: unknown): () => void {
    this.#typing.addTrackedOrigin(origin);
    return () => this.#typing.removeTrackedOrigin(origin);
  }

  unlistedByUndo(): RecordId[] {
    const pending = pendingOf(this.#steps.undo.at(-1)?.reversals.map(({ key, value }) => [key, value]) ?? []);
    return [...pending].flatMap(([id, changes]) =>
      isListedEntry(this.#table.get(id)) && !isListedEntry(this.#table.withChanges(id, changes)) ? id : [],
    );
  }

  step(direction: 'undo' | 'redo', inUse: readonly RecordId[] = []): UndoResult | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    const { title, footprints = new Map<RecordId, Footprint>() } = step;
    const idOf = ({ key }: Reversal): RecordId => splitChangeKey(key)[0];
    const entriesOf = (list: Reversal[]): [string, string | undefined][] => list.map(({ key, value }) => [key, value]);
    const needed = this.#neededBy(inUse);
    const untouched = step.reversals.filter(({ key, seen }) => seen === this.#seen(key) && !needed(key));
    const theirs = step.reversals.filter(({ key, seen }) => seen !== this.#seen(key));
    const retypes = direction === 'redo' && step.typing !== undefined;
    const { kept, told } = builtOn(this.#table, footprints, pendingOf(entriesOf(untouched)), retypes);
    const stranding = strandingTracks(this.#table, footprints, pendingOf(entriesOf(untouched)));
    const overwritten = [...new Set([...theirs.map(idOf), ...told, ...inUse, ...stranding])];
    // Half a split or half a merge would leave objects that nobody made.
    const regroups = step.reversals.some(({ key }) => splitChangeKey(key)[1] === 'track');
    if (regroups && overwritten.length > 0) return { title, ids: [], overwritten };

    const mine = untouched.filter((one) => !kept.has(idOf(one)) || one.key !== changeKey(idOf(one), 'deleted'));
    const typing = step.typing && this.#reverseTyping(step.typing);
    const { changes } = this.#roots;
    const reversals = mine.map((one) => ({ ...one, value: changes.get(one.key) }));
    const opposite = this.#steps[direction === 'undo' ? 'redo' : 'undo'];
    // What is kept may need the part outside, as an event needs the label that was added with it.
    const outside = told.length === 0 ? step.outside : undefined;
    if (mine.length > 0 || typing || outside) opposite.push({ ...step, reversals, typing, outside });
    const pending = pendingOf(entriesOf(mine));
    this.#doc.transact(() => {
      for (const { key, value } of mine) {
        if (value === undefined) changes.delete(key);
        else changes.set(key, value);
      }
      for (const [id, { created }] of footprints) {
        if (pending.get(id)?.get('deleted') !== 'true') continue;
        markProvisional(this.#table, id, pending, created);
        if (direction === 'undo') this.#takenBack.set(id, title);
      }
    }, this.#origin);
    outside?.(direction);
    return { title, ids: [...pending.keys()], overwritten };
  }

  /** Tells the keys that these records need as they are: their own, their parts', and those that keep their containers. */
  #neededBy(ids: readonly RecordId[]): (key: string) => boolean {
    if (ids.length === 0) return () => false;
    const above = (id: RecordId): RecordId[] => {
      const record = this.#table.get(id);
      return record ? containersOf(record).flatMap((container) => [container, ...above(container)]) : [];
    };
    const containers = new Set(ids.flatMap(above));
    return (key) => {
      const [id, field] = splitChangeKey(key);
      return [id, ...above(id)].some((one) => ids.includes(one)) || (field === 'deleted' && containers.has(id));
    };
  }

  /** The manager is shown this one item only, so that it cannot fall through to an earlier one. */
  #reverseTyping(item: TextItem): TextItem | undefined {
    this.#typing.undoStack = [item];
    this.#typing.undo();
    this.#typing.stopCapturing();
    return this.#typing.redoStack.pop();
  }

  #seen(key: string): number {
    return this.#writesByOthers.get(key) ?? 0;
  }

  #push(step: Step): void {
    this.#steps.redo.length = 0;
    if (this.#steps.undo.push(step) > DEPTH) this.#steps.undo.shift();
  }
}
