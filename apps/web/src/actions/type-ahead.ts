import { useEffect, useEffectEvent, useRef } from 'react';
import { toast } from 'sonner';
import { useStore } from 'zustand';
import { count } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';

const GIVE_UP_MS = 10_000;

/**
 * People who classify type faster than the next clip opens. Keys pressed on the way there are held for it, and never
 * reach the clip that was left. Returns the function that holds one.
 */
export function useTypeAhead({ project, sample }: Workspace, press: (chord: string) => void): (chord: string) => void {
  const held = useRef<string[]>([]);
  const leaving = useStore(project.store, (state) => state.leaving);
  const onTheWay = (): boolean => project.store.getState().leaving !== undefined;

  const arrive = useEffectEvent((): void => {
    project.store.setState({ leaving: undefined });
    while (!onTheWay()) {
      const chord = held.current.shift();
      if (chord === undefined) return;
      press(chord);
    }
  });

  useEffect(() => {
    if (leaving === undefined) {
      const dropped = held.current.splice(0).length;
      if (dropped > 0) toast.warning(`No other sample opened, so ${count(dropped, 'key')} did nothing`);
      return undefined;
    }
    if (sample && sample.key !== leaving) return void arrive();
    const timer = setTimeout(() => project.store.setState({ leaving: undefined }), GIVE_UP_MS);
    return () => clearTimeout(timer);
  }, [project, sample, leaving]);

  return (chord) => void held.current.push(chord);
}
