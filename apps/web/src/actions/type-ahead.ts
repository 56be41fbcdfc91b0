import { useEffect, useEffectEvent, useRef } from 'react';
import { toast } from 'sonner';
import { useStore } from 'zustand';
import { count } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';

const GIVE_UP_MS = 10_000;

/**
 * People who classify type faster than the next clip opens. Keys pressed on the way there are held for it, and reach
 * no other: neither the clip that was left, nor one that is opened in its place. Returns the function that holds one.
 */
export function useTypeAhead({ project, sample }: Workspace, press: (chord: string) => void): (chord: string) => void {
  const held = useRef<string[]>([]);
  const leaving = useStore(project.store, (state) => state.leaving);
  const onTheWay = (): boolean => project.store.getState().leaving !== undefined;

  const arrive = useEffectEvent((): void => {
    project.store.setState({ leaving: undefined, stalled: false });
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
    const timer = setTimeout(() => project.stall(), GIVE_UP_MS);
    return () => clearTimeout(timer);
  }, [project, sample, leaving]);

  // A click, Esc or Back shows that the person has looked up from the keys, and knows which clip is open.
  useEffect(() => {
    const settle = (): void => {
      const { leaving, stalled } = project.store.getState();
      if (leaving !== undefined || stalled) project.store.setState({ leaving: undefined, stalled: false });
    };
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    addEventListener('pointerdown', settle, options);
    addEventListener('popstate', settle, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && settle(), options);
    return () => stop.abort();
  }, [project]);

  return (chord) => void held.current.push(chord);
}
