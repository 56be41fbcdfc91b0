import { useQuery } from '@tanstack/react-query';
import { type SampleEntry, SamplePlace } from '@touchline/model';
import { useEffect, useLayoutEffect, useState } from 'react';
import { useStore } from 'zustand';
import { isSignedOut } from '../account/signed-in.tsx';
import { runReel } from '../events/reel.ts';
import { watchTwins } from '../events/twins.ts';
import { watchClassifications } from '../labels/classifying.ts';
import { watchKept } from '../objects/watch-kept.ts';
import { type HeldPlace, holdEndedPass } from '../passes/ended-pass.ts';
import { sharePresence } from '../presence/share.ts';
import { watchProblems } from '../problems/watch-problems.ts';
import { filterOf } from '../samples/list-choice.ts';
import { readPlace } from '../shell/addresses.ts';
import { isUnreachable, remember, remembered } from '../shell/remembered.ts';
import { together } from '../shell/watch.ts';
import { noteTabs } from '../side/tabs.ts';
import { followVerdicts } from '../workflow/judging.ts';
import type { OpenProject } from './open-project.ts';
import { OpenSample } from './open-sample.ts';
import { useDocument } from './use-document.ts';

/** What runs for as long as a sample is open. Each returns the way to stop it. */
const COMPANIONS: readonly ((sample: OpenSample) => () => void)[] = [
  sharePresence,
  watchTwins,
  watchClassifications,
  runReel,
  noteTabs,
  followVerdicts,
  watchProblems,
  watchKept,
];

export interface SampleOpening {
  entry?: SamplePlace;
  sample?: OpenSample;
  /** The project has no samples. */
  empty: boolean;
  problem?: unknown;
  retry: () => void;
}

async function findEntry(project: OpenProject, id: string | undefined, known?: SamplePlace): Promise<HeldPlace | null> {
  const { api, name } = project;
  const first = async (filter = {}): Promise<SampleEntry | undefined> =>
    (await api.samples(name, { ...filter, limit: 1 })).samples[0];
  // A removed sample does not open.
  const listed = { ...filterOf(project.store.getState().list, project.taxonomy), status: undefined };
  // Once known it is asked for by key, so that it stays open when someone renames it.
  const wanted = known ?? id ?? (await first(listed)) ?? (await first());
  if (wanted === undefined) return null;
  const entry = await api.sample(name, wanted);
  // The address is about to name it by this id.
  if (entry.id !== id) remember(project.queryKey('samples', 'entry', entry.id), entry);
  return holdEndedPass(entry, known);
}

export function useOpenSample(project: OpenProject): SampleOpening {
  const id = useStore(project.store, (state) => state.sample);
  const { data, error, refetch } = useQuery({
    queryKey: project.queryKey('samples', 'entry', id),
    queryFn: (query) => {
      const known = query.client.getQueryData<SamplePlace | null>(query.queryKey) ?? undefined;
      return remembered(SamplePlace.nullable(), () => findEntry(project, id, known))(query);
    },
    gcTime: 0,
  });
  // Someone whose session has ended can finish what they are doing. It is sent once they have signed in.
  const entry: HeldPlace | undefined =
    (error && !isUnreachable(error) && !isSignedOut(error) ? undefined : data) ?? undefined;
  const { document, problem } = useDocument(project.name, (entry?.pass ?? entry)?.document, entry?.id ?? '');
  const past = useStore(project.store, (state) => (state.past?.document === document?.name ? state.past : undefined));
  useEffect(() => document && (() => project.store.setState({ past: undefined })), [project, document]);
  const key = entry?.key;
  const [opened, setOpened] = useState<OpenSample>();

  useEffect(() => {
    if (!document || key === undefined) return;
    const sample = new OpenSample(project, key, document, past);
    const place = readPlace(location.search);
    sample.select(place?.selection ?? []);
    const time = place?.time ?? sample.selectedMarks()[0]?.start;
    if (time !== undefined) sample.playback.goTo(time);
    setOpened(sample);
    return together(...COMPANIONS.map((start) => start(sample)), sample.close, () => setOpened(undefined));
  }, [project, key, document, past]);

  const sample = opened?.document === document && opened?.project === project ? opened : undefined;
  const stage = entry?.stage;
  useLayoutEffect(() => stage && sample?.set({ stage }), [sample, stage]);
  const passEnded = entry?.passEnded;
  useLayoutEffect(() => sample?.set({ passEnded }), [sample, passEnded]);
  const failure = entry ? problem : (error ?? undefined);
  const leaving = useStore(project.store, (state) => state.leaving);
  useEffect(() => {
    if (failure !== undefined && leaving !== key) project.stall();
  }, [project, failure, leaving, key]);
  return { entry, sample, empty: data === null, problem: failure, retry: refetch };
}
