import type { Peer } from '@touchline/client';
import { useEffect } from 'react';
import { useStore } from 'zustand';
import { useMembers } from '../members/use-members.ts';
import { useWatch } from '../shell/watch.ts';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import { personColors } from './palette.ts';

export type ColorOf = (person: string) => string;

const cache = new WeakMap<readonly Peer[], { members: readonly string[] | undefined; colors: ColorOf }>();

export function colorsIn({ document, me, store }: OpenProject): ColorOf {
  const { list } = document.peers;
  const { members } = store.getState();
  const known = cache.get(list);
  if (known && known.members === members) return known.colors;
  const colors = personColors([me, ...list.map(({ person }) => person.id)], members);
  cache.set(list, { members, colors });
  return colors;
}

export function usePersonColor(): ColorOf {
  const { project } = useWorkspace();
  useStore(project.store, (state) => state.members);
  return useWatch(project.document.peers.changed, () => colorsIn(project));
}

/** Keeps the members where the canvases, which draw outside React, can read them. Once in a workspace. */
export function useColorsForMembers(): void {
  const { project } = useWorkspace();
  const { data } = useMembers();
  useEffect(() => project.store.setState({ members: data?.map(({ id }) => id) }), [project, data]);
}
