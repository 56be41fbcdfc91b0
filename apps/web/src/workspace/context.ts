import { taxonomyOfTable } from '@touchline/document';
import type { SamplePlace, Taxonomy } from '@touchline/model';
import { createContext, use } from 'react';
import { useTable, useWatch } from '../shell/watch.ts';
import type { Lock } from './locks.ts';
import type { OpenProject } from './open-project.ts';
import type { OpenSample } from './open-sample.ts';

/** What every action, panel and dialog of the workspace works on. */
export interface Workspace {
  project: OpenProject;
  /** The sample's entry in the list. It is known a moment before the sample has opened. */
  entry?: SamplePlace;
  sample?: OpenSample;
  /** The sample's. Being here, it renders everything again when the sample turns read-only or editable. */
  lock?: Lock;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace needs an open project');
  return workspace;
}

/** For what is rendered only while a sample is open. */
export function useSample(): OpenSample {
  const { sample } = useWorkspace();
  if (!sample) throw new Error('useSample needs an open sample');
  return sample;
}

/** Renders again when `read` gives another value, after any change to the sample, the filter or the selection. */
export function useSampleValue<T>(read: (sample: OpenSample) => T): T {
  const sample = useSample();
  return useWatch(sample.changed, () => read(sample));
}

export function useTaxonomy(): Taxonomy {
  return useTable(useWorkspace().project.document.table, taxonomyOfTable);
}
