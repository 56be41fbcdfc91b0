import { useSyncExternalStore } from 'react';
import type { Playback } from './playback.ts';
import type { PlaybackState } from './playback-state.ts';

export function usePlaybackState(playback: Playback): PlaybackState {
  return useSyncExternalStore(playback.subscribe, playback.getState, playback.getState);
}
