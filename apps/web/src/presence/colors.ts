import type { Peer } from '@touchline/client';
import { useWatch } from '../shell/watch.ts';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import { personColors } from './palette.ts';

export type ColorOf = (person: string) => string;

const cache = new WeakMap<readonly Peer[], ColorOf>();

export function colorsIn({ document, me }: OpenProject): ColorOf {
  const { list } = document.peers;
  const colors = cache.get(list) ?? personColors([me, ...list.map(({ person }) => person.id)]);
  cache.set(list, colors);
  return colors;
}

export function usePersonColor(): ColorOf {
  const { project } = useWorkspace();
  return useWatch(project.document.peers.changed, () => colorsIn(project));
}
