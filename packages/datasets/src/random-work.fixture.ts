import * as edit from '@touchline/document';
import { changesBetween, extraOf, type RecordId, type SampleRecord, strokeOf } from '@touchline/model';
import type { Replica } from '../../document/src/room.fixture.ts';

/* For tests: every kind of edit, each leaving a token that can be looked for in an export. */

/** One person's turn. */
export interface Turn {
  person: Replica;
  /** Chooses what the action is done to. */
  n: number;
  /** Used by no other turn. */
  serial: number;
  /** Says that the person has put this text into the export, and which record holds it. */
  made(token: string, holder: RecordId): void;
  /** Says that the person means these to go, with whatever is in them. */
  removes(ids: readonly RecordId[]): void;
  /** The sample as it was after each earlier turn. */
  versions: readonly SampleRecord[][];
}

function pick<T>(items: readonly T[], n: number): T | undefined {
  return items[n % items.length];
}

function frame(number: number, { sample }: Replica): { input?: string; at: number; until: number } {
  return { input: sample.table.all('input')[0]?.id, at: number * 40, until: number * 40 + 40 };
}

const BOX = {
  type: 'box',
  points: [
    [0, 0],
    [9, 9],
  ],
} as const;
const STROKE = strokeOf({ width: 4, height: 1, edges: [0, 1] });

/** Keyframes are on frames of their own, in no order, so that nobody draws over another's and tracks overlap. */
const frameOf = ({ serial, person }: Turn): ReturnType<typeof frame> =>
  frame(((serial * 37) % 101) * 10 + 1000, person);

function madeShape(turn: Turn, track: RecordId): void {
  const { input, at } = frameOf(turn);
  const key = turn.person.sample.table.objects.keysOf(track, input).find((one) => one.at === at);
  turn.made(`"position_ms": ${at},`, key?.shapes.at(-1)?.id ?? '');
}

function on<T>(list: (person: Replica) => readonly T[], act: (turn: Turn, item: T) => void): (turn: Turn) => void {
  return (turn) => {
    const item = pick(list(turn.person), turn.n);
    if (item !== undefined) act(turn, item);
  };
}

const events = ({ sample }: Replica) => sample.table.all('event');
const tracks = ({ sample }: Replica) => sample.table.objects.tracks;
const categories = ({ taxonomy }: Replica) => taxonomy.categories.records;
const painted = ({ sample }: Replica, id: RecordId): boolean =>
  sample.table.objects.shapesOf(id).some(({ geometry }) => geometry?.type === 'mask');
const word = ({ serial }: Turn): string => `w${serial}w`;

function setValue(turn: Turn, record: SampleRecord): void {
  turn.person.sample.apply('Set', [edit.setExtra(record, word(turn), '1')]);
  turn.made(word(turn), record.id);
}

/** These take nothing away. */
export const ADDITIONS: Record<string, (turn: Turn) => void> = {
  tag: (turn) => turn.made(`"position_ms": ${turn.serial + 500_000}`, turn.person.tag('pass', turn.serial + 500_000)),
  describeEvent: on(events, setValue),
  caption: ({ person }) => void edit.addCaption(person.sample, { lang: 'en' }),
  type: on(
    ({ sample }) => sample.table.all('caption'),
    (turn, { id, text }) => {
      turn.person.sample.setText(id, `${text} ${word(turn)}`);
      turn.made(word(turn), id);
    },
  ),
  draw: on(categories, (turn, { number }) => {
    const category = turn.person.taxonomy.categories.get(number);
    const geometry = category.hasInstances ? BOX : STROKE;
    madeShape(turn, edit.addObject(turn.person.sample, { category, frame: frameOf(turn), geometry }));
  }),
  keyframe: on(tracks, (turn, { id }) => {
    edit.moveObjects(turn.person.sample, frameOf(turn), [[id, painted(turn.person, id) ? STROKE : BOX]]);
    madeShape(turn, id);
  }),
  describeShape: on((person) => tracks(person).flatMap(({ id }) => person.sample.table.objects.shapesOf(id)), setValue),
  split: on(tracks, ({ person, n }, { id }) => {
    const at = 1005 + (n % 100) * 10;
    edit.splitTrack(person.sample, id, { previous: frame(at - 1, person), frame: frame(at, person) });
  }),
  addCategory: (turn) => {
    const number = edit.addCategory(turn.person.project, turn.person.taxonomy.categories, word(turn));
    turn.made(word(turn), `category:${number}`);
  },
  addAttribute: on(categories, (turn, category) => {
    const list = JSON.parse(extraOf(category, 'attributes') ?? '[]');
    const attributes = JSON.stringify([...list, { name: word(turn), input_type: 'text' }]);
    edit.setCategoryKey(turn.person.project, category, 'attributes', attributes);
    turn.made(word(turn), category.id);
  }),
  addValue: (turn) => {
    const [team] = JSON.parse(extraOf(turn.person.taxonomy.categories.configuration ?? {}, 'event_attributes') ?? '');
    const values = [...team.values, word(turn)];
    edit.setConfigurationKey(turn.person.project, 'event_attributes', JSON.stringify([{ ...team, values }]));
    turn.made(word(turn), 'configuration');
  },
  renameAttribute: ({ person, serial }) => {
    const [team] = JSON.parse(extraOf(person.taxonomy.categories.configuration ?? {}, 'event_attributes') ?? '');
    edit.setConfigurationKey(person.project, 'event_attributes', JSON.stringify([{ ...team, name: `side${serial}` }]));
  },
};

function removeOne({ person, removes }: Turn, { id }: SampleRecord): void {
  edit.removeAnnotations(person.sample, [id]);
  removes([id]);
}

/** These take away what the person sees and chooses, and nothing else. */
export const REMOVALS: Record<string, (turn: Turn) => void> = {
  deleteEvent: on(events, removeOne),
  deleteObject: on(tracks, removeOne),
  deleteCategory: on(categories, ({ person, removes }, category) => {
    edit.removeCategory(person.project, category);
    removes([category.id]);
  }),
  merge: on(tracks, ({ person, n }, kept) => {
    const other = pick(tracks(person), n + 1);
    if (other) edit.mergeTracks(person.sample, kept.id, other.id);
  }),
  restore: ({ person: { sample }, versions, n, removes }) => {
    const changes = changesBetween(
      edit.sampleRecords(sample.table),
      pick(versions, n) ?? edit.sampleRecords(sample.table),
    );
    const known = changes.filter(({ before }) => before);
    edit.applyChanges(sample, 'Restore', known);
    removes(known.flatMap(({ after }) => (after.deleted ? after.id : [])));
  },
};

/** These take away only the person's own work. */
export const REVERSALS: Record<string, (turn: Turn) => void> = {
  undo: ({ person }) => void person.sample.undo(),
  redo: ({ person }) => void person.sample.redo(),
  undoCategories: ({ person }) => void person.project.undo(),
  redoCategories: ({ person }) => void person.project.redo(),
};
