import type { FrameSpan } from '@touchline/model';
import { useCallback, useRef, useSyncExternalStore } from 'react';
import { pictureOf } from '../picture/state.ts';
import { together } from '../shell/watch.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';

/** The frame that the panel shows. It stands still during play, so that playing renders nothing. Any edit renders. */
export function useFrame(): FrameSpan {
  const sample = useSample();
  const [picture, { playback }] = [pictureOf(sample), sample];
  const shown = useRef(picture.row.frame);
  const subscribe = useCallback(
    (listener: () => void) => together(picture.moved.on(listener), playback.subscribe(listener)),
    [picture, playback],
  );
  useSampleValue(({ table }) => table.everything());
  useSampleValue(({ state }) => state.selection);
  return useSyncExternalStore(subscribe, () => {
    if (!playback.getState().playing) shown.current = picture.row.frame;
    return shown.current;
  });
}
