import { useEffect } from 'react';
import { useStore } from 'zustand';
import { together, useWatch } from '../shell/watch.ts';
import { report } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { playheadOf } from './share.ts';

/** While both play, a gap smaller than this is not worth the stutter of a seek. */
const SLACK_MS = 400;
/** Longer than a seek takes, or each would be overtaken by the next. */
const CHECK_EVERY_MS = 2000;

function mirror({ playback, document }: OpenSample, person: string): () => void {
  const catchUp = (): void => {
    const leader = document.peers.list.find((peer) => peer.person.id === person && peer.playhead);
    const at = leader && playheadOf(leader);
    if (at === undefined || !leader?.playhead) return;
    const { rate } = leader.playhead;
    const { view } = leader;
    // Each view has frames of its own, so the leader's frame is found only in the leader's view.
    if (view !== undefined && view !== playback.getState().watched && playback.source(view)) playback.watch(view);
    const mine = playback.getState();
    if (rate === 0 && mine.playing) playback.pause();
    if (rate > 0 && mine.rate !== rate) playback.setRate(rate);
    if (Math.abs(playback.snap(at) - playback.position) > SLACK_MS * rate) playback.seek(at);
    // Playing from the last frame would start again from the first.
    if (rate > 0 && at < mine.extent.end - SLACK_MS) playback.play();
  };
  catchUp();
  // The leader says nothing while playing evenly, and our own video may have had to wait for its data.
  const timer = setInterval(catchUp, CHECK_EVERY_MS);
  return together(document.peers.changed.on(catchUp), () => clearInterval(timer));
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
    // Someone who has reached a field by Tab must not lose it to the leader's next sample.
    addEventListener('input', letGo, { capture: true, signal: stop.signal });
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
