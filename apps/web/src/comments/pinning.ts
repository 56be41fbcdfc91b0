import type { Millis } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Draft } from './drafts.ts';

/** What a comment is about. */
export type Pinning = Omit<Draft, 'id' | 'text'>;

/** A selection that the playhead has left far behind is no longer what a comment is about. */
const NEAR_MS = 5000;

const pinnedAhead = new WeakMap<OpenSample, { pinning?: Pinning; selection: unknown; position: Millis }>();

/** Flagging steps on, but the comment that follows says why. This holds until the person selects or seeks elsewhere. */
export function pinNextComment(sample: OpenSample, pinning: Pinning | undefined): void {
  pinnedAhead.set(sample, { pinning, selection: sample.state.selection, position: sample.playback.position });
}

export function pinningNow(sample: OpenSample): Pinning {
  const { position } = sample.playback;
  const ahead = pinnedAhead.get(sample);
  const stayed =
    ahead &&
    position >= ahead.position &&
    position <= ahead.position + (sample.playback.getState().playing ? NEAR_MS : 0);
  if (stayed && ahead.pinning && ahead.selection === sample.state.selection)
    return { ...ahead.pinning, position_ms: Math.round(ahead.pinning.position_ms ?? position) };
  const record = sample.selected().at(-1);
  const mark = record && sample.marks.get(record.id);
  const far = mark && (position < mark.start - NEAR_MS || position > (mark.end ?? mark.start) + NEAR_MS);
  return far
    ? { position_ms: Math.round(position) }
    : { position_ms: Math.round(mark?.start ?? position), annotation: record?.id };
}
