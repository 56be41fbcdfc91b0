import {
  continues,
  type Extra,
  extraOf,
  type FrameSpan,
  type Key,
  type Millis,
  maskOf,
  type RecordId,
  strokeOf,
  type Track,
  UserError,
  vectorOf,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, removeInto, removeProvisionally, setExtra, update } from '../operations.ts';
import { markSplit } from '../splits.ts';
import type { RecordTable } from '../table.ts';
import { clockOfTable } from '../views.ts';
import type { FrameInRow } from './keyframes.ts';
import { newShape, pinned, trackOf } from './shapes.ts';
import { newTrack } from './tracks.ts';

/** How long a frame of an input without a list of frames lasts. `shown` is a frame that the player has measured. */
function frameLength(table: RecordTable, input: RecordId | undefined, shown: FrameSpan | undefined): Millis {
  const measured = shown?.until === undefined ? undefined : shown.until - shown.at;
  const fps = table.live('input', input ?? '')?.fps;
  return (shown?.input === input ? measured : undefined) ?? (fps ? 1000 / fps : (measured ?? 40));
}

/** On another input: its frame that is nearest to this one, and the one before that. */
function rowOn(table: RecordTable, input: RecordId | undefined, shown: FrameSpan): FrameInRow {
  const clock = clockOfTable(table);
  const at = clock.position(shown) - clock.offset(input);
  const times = table.live('input', input ?? '')?.frames?.map((frame) => frame.at);
  if (!times) {
    const length = Math.round(frameLength(table, input, shown));
    return { previous: { input, at: at - length, until: at }, frame: { input, at, until: at + length } };
  }
  const nearest = times.reduce((best, one) => (Math.abs(one - at) < Math.abs(best - at) ? one : best), Infinity);
  const before = times.findLast((one) => one < nearest);
  return { previous: before === undefined ? undefined : { input, at: before }, frame: { input, at: nearest } };
}

/** From this frame on, the object becomes a new one on every input. Its id is returned. Nothing moves in the picture. */
export function splitTrack(editor: Editor, id: RecordId, row: FrameInRow): RecordId {
  const { table } = editor;
  const { objects } = table;
  const track = trackOf(table, id);
  const rest = newTrack(table, { category: track.category, extra: track.extra });
  const rowOf = (input: RecordId | undefined): FrameInRow =>
    input === row.frame.input ? row : rowOn(table, input, row.frame);
  const cuts = objects.inputsOf(id).map((input) => {
    const { previous, frame } = rowOf(input);
    const keys = objects.keysOf(id, input);
    const later = keys.filter(({ at }) => at >= frame.at);
    const [before, here] = [previous && objects.sighting(track, previous), objects.sighting(track, frame)];
    const operations = [
      ...(before && vectorOf(before) ? pinned(table, before, { last: true }) : []),
      ...(here && !here.own ? pinned(table, here, { track: rest.id }) : []),
      ...later.flatMap(({ shapes }) => shapes.map((shape) => update(shape, { track: rest.id }))),
    ];
    return { operations, stays: later.length < keys.length, goes: later.length > 0 || here !== undefined };
  });
  if (!cuts.some(({ stays }) => stays) || !cuts.some(({ goes }) => goes)) {
    throw new UserError(
      'invalid',
      'There is nothing to split here: the object must appear both before this frame and on or after it',
    );
  }
  const starts = [...new Set([...objects.inputsOf(id), ...table.all('input').map((input) => input.id)])]
    .map((input) => ({ input, at: rowOf(input).frame.at }))
    .filter(({ at }) => Number.isFinite(at));
  const origin = markSplit(table, rest.id, {
    from: id,
    position: clockOfTable(table).position(row.frame),
    cuts: starts,
  });
  editor.apply('Split', [create(rest), origin, ...cuts.flatMap(({ operations }) => operations)]);
  return rest.id;
}

function isPainted({ shapes }: Key): boolean {
  return shapes.at(-1)?.geometry?.type === 'mask';
}

function mergeOn(
  table: RecordTable,
  [kept, other]: readonly [Track, Track],
  input: RecordId | undefined,
  shown: FrameSpan | undefined,
): { operations: Operation[]; dropped: number } {
  const { objects } = table;
  const [own, theirs] = [objects.keysOf(kept.id, input), objects.keysOf(other.id, input)];
  const clashes = (keys: readonly Key[], track: Track): boolean =>
    keys.some(
      (key) => isPainted(key) && vectorOf(objects.sighting(track, { input, at: key.at }) ?? { outline: undefined }),
    );
  if (clashes(own, other) || clashes(theirs, kept)) {
    throw new UserError(
      'invalid',
      'These cannot be merged: on one frame an object is either painted or has an outline or a cuboid. Link them instead',
    );
  }
  const end = own.at(-1)?.at ?? Number.NEGATIVE_INFINITY;
  const isCovered = ({ at }: Key): boolean => at <= end && objects.sighting(kept, { input, at }) !== undefined;
  const [covered, moved] = [theirs.filter(isCovered), theirs.filter((key) => !isCovered(key))];
  const strokes = covered.flatMap(({ at, shapes }) => {
    // As one stroke, since what was erased from one must not be erased from the other.
    const mask = maskOf(shapes);
    return mask ? newShape(table, kept.id, { input, at }, { geometry: strokeOf(mask) }) : [];
  });
  const frames = table.live('input', input ?? '')?.frames;
  const follows = (key: Key, next: Key): boolean =>
    frames
      ? !frames.some(({ at }) => at > key.at && at < next.at)
      : next.at - key.at < frameLength(table, input, shown) * 1.5;
  // An end is no longer one where the other object takes over, or goes on past it.
  const opened = [...own, ...moved]
    .sort((a, b) => a.at - b.at)
    .filter((key, n, all) => {
      const next = all[n + 1];
      const seen = own.includes(key) ? objects.sighting(other, { input, at: key.at }) : undefined;
      if (seen && continues(seen.key)) return next !== undefined && moved.includes(next);
      return next !== undefined && own.includes(key) !== own.includes(next) && !isPainted(next) && follows(key, next);
    });
  const operations = [
    ...strokes,
    ...covered.flatMap(({ shapes }) => shapes.map(removeProvisionally)),
    ...moved.flatMap(({ shapes }) => shapes.map((shape) => update(shape, { track: kept.id }))),
    ...opened.flatMap(({ shapes }) => shapes.map((shape) => update(shape, { last: undefined }))),
  ];
  return { operations, dropped: covered.length - strokes.length };
}

/** What of the other object gave way to the kept one in a merge. */
export interface MergeLosses {
  keyframes: number;
  /** Its track-level values where the kept one has another, by the names that they are stored under. */
  values: Extra;
}

/**
 * Makes two objects one. Up to its last keyframe the kept one stays as it is, and the other fills in where it is absent.
 * Masks add up. `shown` is the frame on screen.
 */
export function mergeTracks(editor: Editor, keptId: RecordId, otherId: RecordId, shown?: FrameSpan): MergeLosses {
  const { table } = editor;
  const [kept, other] = [trackOf(table, keptId), trackOf(table, otherId)];
  if (kept === other) throw new UserError('invalid', 'An object cannot be merged with itself');
  const merges = table.objects.inputsOf(other.id).map((input) => mergeOn(table, [kept, other], input, shown));
  const end = (track: RecordId | undefined): RecordId | undefined => (track === other.id ? kept.id : track);
  const links = table.all('link').filter(({ from, to }) => from === other.id || to === other.id);
  editor.apply('Merge', [
    ...merges.flatMap(({ operations }) => operations),
    ...(other.extra ?? []).flatMap(([key, value]) =>
      extraOf(kept, key) === undefined ? setExtra(kept, key, value) : [],
    ),
    ...links.map((link) =>
      end(link.from) === end(link.to)
        ? removeProvisionally(link)
        : update(link, { from: end(link.from), to: end(link.to) }),
    ),
    removeInto(other, kept),
  ]);
  return {
    keyframes: merges.reduce((sum, { dropped }) => sum + dropped, 0),
    values: (other.extra ?? []).filter(([key, value]) => (extraOf(kept, key) ?? value) !== value),
  };
}
