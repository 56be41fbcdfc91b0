import { type LiveDocument, Signal } from '@touchline/client';
import type { Editor, Presence, RecordTable } from '@touchline/document';
import {
  type AnyRecord,
  type Input,
  isAnnotationKind,
  isKind,
  type LabelId,
  MAIN_LAYER,
  type Millis,
  parseDocumentName,
  type RecordId,
  type Stage,
} from '@touchline/model';
import type { Problem } from '@touchline/quality';
import { createStore, type StoreApi } from 'zustand';
import type { Past } from '../history/past.ts';
import type { Mark } from '../marks/mark.ts';
import { MarkIndex } from '../marks/mark-index.ts';
import { placeToSee } from '../objects/navigation.ts';
import { Playback } from '../player/index.ts';
import { isStill } from '../player/views/registry.ts';
import { together } from '../shell/watch.ts';
import { Viewport } from '../timeline/viewport.ts';
import { Verdicts } from '../workflow/verdicts.ts';
import { LOCKS, type Lock } from './locks.ts';
import type { OpenProject } from './open-project.ts';

export type Drag = NonNullable<Presence['drag']>;

/** What is mine in a sample, for as long as it is open. */
export interface SampleState {
  /** In the order of choosing. It may name records that have since been deleted or filtered out. */
  selection: ReadonlySet<RecordId>;
  drag: Drag | undefined;
  /** Events whose range I have started and not yet ended, by label. */
  openRanges: ReadonlyMap<LabelId, RecordId>;
  reel: { clips: readonly Mark[]; index: number } | undefined;
  /** The text that should have the caret: a record's id, or `COMMENT_BOX`. */
  typingIn: string | undefined;
  /** The first comment of the thread that is open. */
  thread: string | undefined;
  /** The next click on a picture says which spot a comment is about. */
  pointing?: boolean;
  /** The server's word, from the sample's entry. It is here for keys and canvases, which read no query. */
  stage: Stage;
  /** This is my blind pass, and a reviewer has ended it while I was at work. */
  passEnded?: boolean;
  /** They follow edits by a moment, and are unset until the first check. */
  problems?: readonly Problem[];
}

const MINUTE = 60_000;

/** A sample as one person has it open: its document, the playhead, the marks, and what is selected. */
export class OpenSample {
  readonly project: OpenProject;
  readonly key: string;
  readonly document: LiveDocument;
  /** Set while an earlier state is shown in place of the document's own. */
  readonly past: Past | undefined;
  readonly playback: Playback;
  readonly marks: MarkIndex;
  readonly verdicts: Verdicts;
  readonly viewport: Viewport;
  /** Its records, the taxonomy, the filter or my own state has changed. The marks are already up to date. */
  readonly changed = new Signal();
  readonly close: () => void;
  readonly #store: StoreApi<SampleState>;
  #inputs: readonly Input[] = [];
  #closed = false;

  constructor(project: OpenProject, key: string, document: LiveDocument, past?: Past) {
    this.project = project;
    this.key = key;
    this.document = document;
    this.past = past;
    this.verdicts = new Verdicts(this.table);
    this.marks = new MarkIndex(this.table, (id) => this.verdicts.reviewOf(id));
    this.#readInputs();
    this.playback = new Playback(this.#inputs);
    this.viewport = new Viewport(this.playback.getState().extent);
    this.#store = createStore<SampleState>(() => ({
      selection: new Set(),
      drag: undefined,
      openRanges: new Map(),
      reel: undefined,
      typingIn: undefined,
      thread: undefined,
      stage: 'todo',
    }));
    this.close = together(
      this.table.onChange(({ ids }) => this.#refresh(ids)),
      project.document.table.onChange(() => this.#refresh()),
      this.verdicts.changed.on((ids) => this.#refresh(ids)),
      project.store.subscribe(() => this.#refresh()),
      this.#store.subscribe(() => this.changed.emit()),
      this.playback.subscribe(() => this.#fitExtent()),
      this.playback.onFrame((position) => this.viewport.track(position)),
      () => this.playback.pause(),
      () => {
        this.#closed = true;
      },
    );
    this.#refresh();
  }

  /** Nothing that is written to it from now on would be saved. */
  get closed(): boolean {
    return this.#closed;
  }

  get table(): RecordTable {
    return this.editor.table;
  }

  get editor(): Editor {
    return (this.past ?? this.document).editor;
  }

  /** Tells apart the sample, a pass of it, and their earlier states. */
  get view(): string {
    return `${this.document.name}@${this.past?.version ?? ''}`;
  }

  /** The workflow concerns this layer alone. */
  get isMain(): boolean {
    return parseDocumentName(this.document.name)?.layer === MAIN_LAYER;
  }

  /** Why it cannot be edited now. */
  get lock(): Lock | undefined {
    return LOCKS.find(({ holds }) => holds(this));
  }

  get editable(): boolean {
    return this.lock === undefined;
  }

  /** Deleted ones too. The same array until one changes. */
  get inputs(): readonly Input[] {
    return this.#inputs;
  }

  get hasMedia(): boolean {
    return this.playback.getState().inputs.some(({ status }) => status !== 'unavailable');
  }

  /** It has only stills, and no event or caption that would need a timeline. */
  get timeless(): boolean {
    const inputs = this.#inputs.filter(({ deleted }) => !deleted);
    return inputs.length > 0 && inputs.every(isStill) && this.marks.reach === undefined;
  }

  get state(): SampleState {
    return this.#store.getState();
  }

  set(change: Partial<SampleState>): void {
    this.#store.setState(change);
  }

  /** A shape stands for its object. */
  select(ids: Iterable<RecordId>): void {
    const owners = Array.from(ids, (id) => {
      const record = this.table.get(id);
      return record?.kind === 'shape' ? record.track : id;
    });
    this.set({ selection: new Set(owners) });
  }

  toggle(id: RecordId): void {
    const selection = new Set(this.state.selection);
    if (!selection.delete(id)) selection.add(id);
    this.set({ selection });
  }

  /** Selects an annotation and, if it has a time, goes there. */
  goTo(id: RecordId): void {
    this.select([id]);
    const record = this.table.get(id);
    const time =
      record?.kind === 'track' ? placeToSee(this, record) : record && 'time' in record ? record.time : undefined;
    this.seek(time && this.playback.clock.position(time));
  }

  /** Goes to a position, if there is one, and brings it into view. */
  seek(position: Millis | undefined): void {
    if (position === undefined) return;
    this.playback.goTo(position);
    this.viewport.reveal(position);
  }

  /** The selected annotations that exist and pass the filter, so that no key acts on what cannot be seen. */
  selected(): AnyRecord[] {
    return [...this.state.selection].flatMap((id) => {
      const record = this.table.get(id);
      return record && !record.deleted && isAnnotationKind(record.kind) && this.marks.passes(record) ? [record] : [];
    });
  }

  selectedMarks(): Mark[] {
    return [...this.state.selection].flatMap((id) => this.marks.get(id) ?? []);
  }

  #readInputs(): void {
    this.#inputs = this.table.everything().filter((record) => isKind(record, 'input'));
  }

  #refresh(ids: ReadonlySet<RecordId> = new Set()): void {
    if ([...ids].some((id) => this.table.get(id)?.kind === 'input')) {
      this.#readInputs();
      this.playback.setInputs(this.#inputs);
    }
    this.marks.update(this.project.taxonomy, this.project.filter, ids);
    this.#fitExtent();
    this.changed.emit();
  }

  /** With no video to say how long the sample is, there is always room after the last annotation. */
  #fitExtent(): void {
    const { reach } = this.marks;
    const roomy = reach && { start: reach.start, end: Math.ceil(reach.end / MINUTE + 0.25) * MINUTE };
    this.playback.cover(this.hasMedia ? reach : roomy);
    this.viewport.setExtent(this.playback.getState().extent);
  }
}
