import { compareText, continues, keyIndex, type RecordId, type Shape, type Time } from '@touchline/model';
import { readMark, type Split } from './layout.ts';
import { type Operation, removeProvisionally, update } from './operations.ts';
import type { RecordTable } from './table.ts';

/* What was drawn on a track without knowing of its split goes to the half that covers its time. */

/** A track that was split from another. */
interface Half extends Split {
  id: RecordId;
}

function byPosition(a: Half, b: Half): number {
  return a.position - b.position || compareText(a.id, b.id);
}

/** A sample's splits, including those whose halves have been deleted since. */
export class Splits {
  readonly #halves = new Map<RecordId, Half>();
  readonly #families = new Map<RecordId, Half[]>();

  constructor({ objects, roots }: RecordTable) {
    for (const { id } of objects.everyTrack) {
      const split = readMark(roots, id, 'split');
      if (split) this.#halves.set(id, { ...split, id });
    }
    for (const half of [...this.#halves.values()].sort(byPosition)) {
      const first = this.firstOf(half.id);
      if (!this.#families.get(first)?.push(half)) this.#families.set(first, [half]);
    }
  }

  /** The track that this one came from, through any number of splits. */
  firstOf(track: RecordId): RecordId {
    const passed = new Set<RecordId>();
    let id = track;
    while (!passed.has(id)) {
      passed.add(id);
      id = this.#halves.get(id)?.from ?? id;
    }
    return id;
  }

  /** All that came from the same first track, in time order. */
  familyOf(track: RecordId): readonly Half[] {
    return this.#families.get(this.firstOf(track)) ?? [];
  }

  /** The halves that have taken over from a track by this time: its own, and later ones that were split at once with it. */
  cutting(track: RecordId, time: Time): Half[] {
    const own = this.#halves.get(track);
    const isRival = (half: Half): boolean =>
      own !== undefined && byPosition(own, half) < 0 && !own.after.includes(half.id) && !half.after.includes(track);
    return this.familyOf(track).filter(
      (half) =>
        (half.from === track || isRival(half)) &&
        half.cuts.some(({ input, at }) => input === time.input && at <= time.at),
    );
  }
}

export function markSplit(table: RecordTable, id: RecordId, split: Omit<Split, 'after'>): Operation {
  const after = new Splits(table).familyOf(split.from).map((half) => half.id);
  return { type: 'split', id, split: { ...split, after } };
}

function homeOf(table: RecordTable, splits: Splits, { id, track, time }: Shape): RecordId {
  const seen = readMark(table.roots, id, 'seen');
  if (!seen) return track;
  const passed = new Set(seen);
  for (let home = track; ; ) {
    passed.add(home);
    const next = splits.cutting(home, time).findLast((half) => !passed.has(half.id) && table.live('track', half.id));
    if (!next) return home;
    home = next.id;
  }
}

function lateShapes(table: RecordTable, splits: Splits, track: RecordId): Operation[] {
  const shapes = table.objects.shapesOf(track);
  const moves = shapes.flatMap((shape) => {
    const home = homeOf(table, splits, shape);
    if (home === track) return [];
    // A correction on the very frame of the split counts over the keyframe that the split made there.
    const isTaken = table.objects.keysOf(home, shape.time.input).some(({ at }) => at === shape.time.at);
    return update(shape, { track: home, ...(isTaken && { order: table.nextOrder('shape') + shape.order }) });
  });
  const emptied = moves.length > 0 && moves.length === shapes.length ? table.get(track) : undefined;
  return emptied ? [...moves, removeProvisionally(emptied)] : moves;
}

/** A correction on the frame before a split would hide the end that the split put there. */
function hiddenEnds({ objects }: RecordTable, { from, cuts }: Half): Operation[] {
  return cuts.flatMap(({ input, at }) => {
    const keys = objects.keysOf(from, input);
    const key = keys[keyIndex(keys, at) - 1];
    if (!key || !continues(key) || !key.shapes.some(({ last }) => last)) return [];
    return key.shapes.map((shape) => update(shape, { last: shape === key.shapes.at(-1) || undefined }));
  });
}

export function lateForSplits(table: RecordTable, changed: ReadonlySet<RecordId>): Operation[] {
  const tracks = new Set(
    [...changed].flatMap((id) => table.live('shape', id)?.track ?? table.live('track', id)?.id ?? []),
  );
  if (tracks.size === 0) return [];
  const splits = new Splits(table);
  return [...new Set(Array.from(tracks, (id) => splits.firstOf(id)))].flatMap((first) => {
    const halves = splits.familyOf(first);
    const members = halves.length > 0 ? [first, ...halves.map(({ id }) => id)] : [];
    return [
      ...members.flatMap((id) => (table.live('track', id) ? lateShapes(table, splits, id) : [])),
      ...halves.flatMap((half) => hiddenEnds(table, half)),
    ];
  });
}
