import type { ReactNode } from 'react';
import type { Playback } from './playback.ts';
import { usePlaybackState } from './use-playback.ts';

export interface TransportProps {
  playback: Playback;
  /** Further controls, at the far end of the bar. */
  children?: ReactNode;
}

export function Transport({ playback, children }: TransportProps): ReactNode {
  const { playing } = usePlaybackState(playback);
  return (
    <div>
      <button type="button" onClick={() => playback.toggle()}>
        {playing ? 'Pause' : 'Play'}
      </button>
      {children}
    </div>
  );
}
