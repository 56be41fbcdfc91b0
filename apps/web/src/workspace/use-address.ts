import { useEffect } from 'react';
import { editAddress, readPlace } from '../shell/addresses.ts';
import { together } from '../shell/watch.ts';
import type { Workspace } from './context.ts';

/** Browsers limit how often an address may be rewritten. */
const WRITE_EVERY_MS = 300;

export function addressOf({ project, entry, sample }: Workspace): string {
  return editAddress({
    project: project.name,
    sample: entry?.id,
    time: sample && Math.round(sample.playback.position),
    selection: sample?.selected().map(({ id }) => id),
  });
}

/** Keeps the address and the title on the moment that is shown, and follows Back and Forward. */
export function useAddress(workspace: Workspace): void {
  const { project, entry } = workspace;

  useEffect(() => {
    const follow = (): void => project.store.setState({ sample: readPlace(location.search)?.sample });
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [project]);

  useEffect(() => {
    document.title = [entry?.id, project.name, 'Touchline'].filter(Boolean).join(' · ');
  }, [entry?.id, project]);

  useEffect(() => {
    const { sample, project } = workspace;
    if (!sample) return;
    const asked = project.store.getState().sample;
    let rest: ReturnType<typeof setTimeout> | undefined;
    const write = (): void => {
      if (rest !== undefined || sample.playback.getState().playing || project.store.getState().sample !== asked) return;
      const address = addressOf(workspace);
      if (address === location.pathname + location.search) return;
      history.replaceState(history.state, '', address);
      rest = setTimeout(() => {
        rest = undefined;
        write();
      }, WRITE_EVERY_MS);
    };
    write();
    const { playback, changed } = sample;
    return together(playback.onFrame(write), playback.subscribe(write), changed.on(write), () => clearTimeout(rest));
  }, [workspace]);
}
