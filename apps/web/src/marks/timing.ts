import { retimeAll, type TimedRecord } from '@touchline/document';
import { clamp, formatTime, type Millis, parseTime, quote, type Span, type Time, UserError } from '@touchline/model';
import type { Playback } from '../player/index.ts';
import type { Drag, OpenSample } from '../workspace/open-sample.ts';
import type { Mark } from './mark.ts';

/** What to store for a span. The start is taken as it is, so that changing an end leaves it alone. */
function timeOf(playback: Playback, { start, end }: Span): Time {
  return playback.clock.time({ start, end }, playback.time(start).input);
}

/** Where a drag would leave a mark: on a frame, and never inside out. */
export function draggedSpan(playback: Playback, { start, end }: Span, { by, edge }: Drag): Span {
  if (by === 0) return { start, end };
  if (end !== undefined && edge === 'start') return { start: Math.min(playback.snap(start + by), end), end };
  if (end !== undefined && edge === 'end') return { start, end: Math.max(playback.snap(end + by), start) };
  const moved = playback.snap(start + by);
  return { start: moved, end: end === undefined ? undefined : Math.max(moved, playback.snap(end + moved - start)) };
}

/** How far marks can move together, out of `by`. They stop when the first reaches an end, and so keep their distances. */
export function roomToMove(playback: Playback, marks: readonly Span[], by: Millis): Millis {
  const { extent } = playback.getState();
  const first = marks.reduce((least, { start }) => Math.min(least, start), Infinity);
  const last = marks.reduce((most, { start, end = start }) => Math.max(most, end), -Infinity);
  return clamp(by, Math.min(extent.start - first, 0), Math.max(playback.snap(extent.end) - last, 0));
}

/** One edit that gives each mark a new span. */
export function respan(sample: OpenSample, title: string, marks: readonly Mark[], span: (mark: Mark) => Span): void {
  const retimings = marks.flatMap((mark) => {
    const next = span(mark);
    const same = next.start === mark.start && next.end === mark.end;
    return same ? [] : [{ record: mark.record, time: timeOf(sample.playback, next) }];
  });
  retimeAll(sample.editor, title, retimings);
}

export function nudge(sample: OpenSample, frames: number): void {
  const { playback } = sample;
  const marks = sample.selectedMarks();
  if (roomToMove(playback, marks, Math.sign(frames)) === 0) return;
  respan(sample, 'Nudge', marks, ({ start, end }) => ({
    start: playback.moveBy(start, frames),
    end: end === undefined ? undefined : playback.moveBy(end, frames),
  }));
  const moved = marks.length === 1 && !playback.getState().playing ? sample.selectedMarks()[0] : undefined;
  if (moved) playback.seek(moved.start);
}

/** Moves one end of a record. A point becomes a range when it is given an end, and a range a point when it loses it. */
export function setEdge(sample: OpenSample, record: TimedRecord, edge: 'start' | 'end', to: Millis | undefined): void {
  const old = record.time && sample.playback.clock.span(record.time);
  const [start, end] = edge === 'start' ? [to, old?.end] : [old?.start, to];
  if (start === undefined) throw new UserError('invalid', 'It needs a time first, such as 12:04.360');
  if (end !== undefined && end < start) {
    throw new UserError('invalid', `It would end at ${formatTime(end)}, before it starts at ${formatTime(start)}`);
  }
  retimeAll(sample.editor, `Set ${edge}`, [{ record, time: timeOf(sample.playback, { start, end }) }]);
}

/** A time as someone typed it, on the frame that it shows. Undefined for no text at all. */
export function typedPosition(sample: OpenSample, text: string): Millis | undefined {
  if (text.trim() === '') return undefined;
  const position = parseTime(text);
  if (position === undefined) {
    throw new UserError('invalid', `${quote(text)} is not a time; write it like 12:04.360, or in seconds`);
  }
  const { start, end } = sample.playback.getState().extent;
  if (position >= start && position <= end) return sample.playback.snap(position);
  if (!sample.hasMedia) return position;
  throw new UserError('invalid', `${formatTime(position)} is outside this sample, which ends at ${formatTime(end)}`);
}
