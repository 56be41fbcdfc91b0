import type { RecordId } from '@touchline/model';
import * as Y from 'yjs';
import { changeKey, type Roots, rootsOf, splitChangeKey } from './layout.ts';

/** Puts one key of `changes` back as it was. `seen` is how many writes by others that key had had. */
interface Reversal {
  key: string;
  value: string | undefined;
  seen: number;
}

type TextItem = Y.UndoManager['undoStack'][number];
type Step = { title: string; reversals: Reversal[]; typing?: TextItem; outside?: (direction: 'undo' | 'redo') => void };

export interface UndoResult {
  title: string;
  /** The records that changed. */
  ids: RecordId[];
  /** Records left alone because someone else has since changed the same field. */
  overwritten: RecordId[];
}

const DEPTH = 1000;

/**
 * Undo and redo of this replica's own edits. Yjs's UndoManager serves for typing only: on a map it silently undoes the
 * step before when someone has overwritten a key, and it removes a record together with what others wrote in it.
 */
export class UndoHistory {
  readonly #doc: Y.Doc;
  readonly #roots: Roots;
  readonly #origin: unknown;
  readonly #typing: Y.UndoManager;
  readonly #writesByOthers = new Map<string, number>();
  readonly #steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  #openStep: Step | undefined;

  constructor(doc: Y.Doc, origin: unknown) {
    this.#doc = doc;
    this.#roots = rootsOf(doc);
    this.#origin = origin;
    this.#typing = new Y.UndoManager(this.#roots.texts, { trackedOrigins: new Set([this]) });
    this.#typing.on('stack-item-added', ({ stackItem, origin: typist }) => {
      if (this.#openStep) this.#openStep.typing = stackItem;
      else if (typist !== this.#typing) this.#push({ title: 'Type', reversals: [], typing: stackItem });
    });
    const count = (key: string): unknown => this.#writesByOthers.set(key, this.#seen(key) + 1);
    this.#roots.changes.observe((event) => {
      if (event.transaction.origin !== origin) for (const key of event.keys.keys()) count(key);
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

  /** Call just before writing. A creation is undone by deleting, so redo brings back what others added meanwhile. */
  record(title: string, created: Iterable<RecordId>, keys: Iterable<string>): void {
    const values = new Map(Array.from(keys, (key) => [key, this.#roots.changes.get(key)]));
    for (const id of created) values.set(changeKey(id, 'deleted'), 'true');
    this.#typing.stopCapturing();
    this.#push({ title, reversals: Array.from(values, ([key, value]) => ({ key, value, seen: this.#seen(key) })) });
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

  step(direction: 'undo' | 'redo'): UndoResult | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    const opposite = this.#steps[direction === 'undo' ? 'redo' : 'undo'];
    const typing = step.typing && this.#reverseTyping(step.typing);
    const { changes } = this.#roots;
    const mine = step.reversals.filter(({ key, seen }) => seen === this.#seen(key));
    const theirs = step.reversals.filter(({ key, seen }) => seen !== this.#seen(key));
    const reversals = mine.map((one) => ({ ...one, value: changes.get(one.key) }));
    if (mine.length > 0 || typing || step.outside) opposite.push({ ...step, reversals, typing });
    this.#doc.transact(() => {
      for (const { key, value } of mine) {
        if (value === undefined) changes.delete(key);
        else changes.set(key, value);
      }
    }, this.#origin);
    step.outside?.(direction);
    const idsOf = (list: Reversal[]): RecordId[] => [...new Set(list.map(({ key }) => splitChangeKey(key)[0]))];
    return { title: step.title, ids: idsOf(mine), overwritten: idsOf(theirs) };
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
