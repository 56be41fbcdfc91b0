import { queryString } from '@touchline/client';
import type { InboxThread } from '@touchline/model';
import { useEffect } from 'react';
import { create } from 'zustand';
import { own } from '../shell/base-path.ts';
import { useSample } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { openThread } from './actions.ts';
import { type Thread, useThreads } from './threads.ts';

/** The thread to open as soon as its sample and its comments are there. At first, the one that the address names. */
const useWanted = create<string | null>(() => new URLSearchParams(globalThis.location?.search).get('thread'));

export function threadAddress({ project, sample, id }: InboxThread): string {
  return own(`/edit/${queryString({ project, sample, thread: id })}`);
}

export function jumpTo(project: OpenProject, { sample, id }: InboxThread): void {
  project.store.setState({ following: undefined });
  project.goTo(sample);
  useWanted.setState(id, true);
}

/** Shows all that a thread is about: its frame, its view and its annotation. */
export function visitThread(sample: OpenSample, { first, position }: Thread): void {
  sample.playback.pause();
  if (first.spot) sample.playback.watch(first.spot.input);
  openThread(sample, first.id, position);
  sample.select(first.annotation === undefined ? [] : [first.annotation]);
}

export function useWantedThread(): void {
  const sample = useSample();
  const wanted = useWanted();
  const thread = useThreads().find(({ first }) => first.id === wanted);
  useEffect(() => {
    if (!thread) return;
    useWanted.setState(null, true);
    visitThread(sample, thread);
  }, [sample, thread]);
}
