import type { RecordId } from '@touchline/model';
import type { Extent } from './frame-grid.ts';

export const RATES: readonly number[] = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4];

/** `outside` is an input that plays, but has no picture at this position. */
export type InputStatus = 'loading' | 'ready' | 'outside' | 'unavailable';

/** What changes seldom enough to render from. The position is not here: see `Playback.onFrame`. */
export interface PlaybackState {
  playing: boolean;
  rate: number;
  volume: number;
  muted: boolean;
  extent: Extent;
  /** The input whose frames are stepped through and tagged. */
  watched: RecordId | undefined;
  inputs: readonly { id: RecordId; status: InputStatus; audible: boolean }[];
  /** Set only for a live stream. */
  live: 'edge' | 'behind' | undefined;
}

export function sameState(a: PlaybackState, b: PlaybackState): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
