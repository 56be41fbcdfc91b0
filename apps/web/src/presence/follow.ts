import { useEffect } from 'react';
import { useStore } from 'zustand';
import { useWatch } from '../shell/watch.ts';
import { report } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { playheadOf } from './share.ts';

/** While both play, a gap smaller than this is not worth the stutter of a seek. */
const SLACK_MS = 400;

function mirror({ playback, document }: OpenSample, person: string): () => void {
  const catchUp = (): void => {
    const leader = document.peers.list.find((peer) => peer.person.id === person && peer.playhead);
    const at = leader && playheadOf(leader);
    if (at === undefined || !leader?.playhead) return;
    const { rate } = leader.playhead;
    const mine = playback.getState();
    if (rate === 0 && mine.playing) playback.pause();
    if (rate > 0 && mine.rate !== rate) playback.setRate(rate);
    if (Math.abs(playback.snap(at) - playback.position) > SLACK_MS * rate) playback.seek(at);
    // Playing from the last frame would start again from the first.
    if (rate > 0 && at < mine.extent.end - SLACK_MS) playback.play();
  };
  catchUp();
  return document.peers.changed.on(catchUp);
}

/** Goes where the followed person goes, from sample to sample, until one touches the controls. */
export function useFollowing({ project, entry, sample }: Workspace): void {
  const following = useStore(project.store, (state) => state.following);
  const { peers } = project.document;
  const leader = useWatch(peers.changed, () => peers.list.find(({ person }) => person.id === following));
  const [there, here] = [leader?.sample, entry?.key];

  useEffect(() => {
    if (following === undefined) return;
    const stop = new AbortController();
    const letGo = ({ target }: Event): void => {
      if (!(target instanceof Element && target.closest('[data-follows]')))
        project.store.setState({ following: undefined });
    };
    addEventListener('pointerdown', letGo, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, [project, following]);

  useEffect(() => {
    if (there === undefined || there === here) return;
    let wanted = true;
    project.api.sample(project.name, { key: there }).then(({ id }) => wanted && project.goTo(id), report);
    return () => {
      wanted = false;
    };
  }, [project, there, here]);

  useEffect(() => (sample && following !== undefined ? mirror(sample, following) : undefined), [sample, following]);
}
