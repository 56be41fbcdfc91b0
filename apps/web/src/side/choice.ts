import type { AnyRecord, Kind } from '@touchline/model';
import { type LabelKeyMode, usePreferences } from '../shell/preferences.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { foldPanel } from '../workspace/panels.tsx';

const TAB_OF_KIND: Partial<Record<Kind, string>> = {
  event: 'events',
  marking: 'labels',
  caption: 'captions',
  dense: 'captions',
  question: 'questions',
  answer: 'questions',
  quiz: 'questions',
  track: 'objects',
  shape: 'objects',
  link: 'objects',
  frame: 'objects',
};

/** The tabs that show keys beside labels or categories, and what those keys do there. */
export const MODE_OF_TAB: Partial<Record<string, LabelKeyMode>> = {
  events: 'tag',
  labels: 'classify',
  objects: 'category',
};

export function tabOf(kind: Kind): string | undefined {
  return TAB_OF_KIND[kind];
}

/** Turns to a tab in passing, as when stepping to an annotation. What label keys do stays as it is. */
export function turnToTab(project: OpenProject, tab: string): void {
  const { tabs, tab: current } = project.preferences;
  if (tab !== current || !tabs.includes(tab)) project.prefer({ tab, tabs: [...new Set([...tabs, tab])] });
}

/** For a tab that the person asked for by name. Nothing else changes what label keys do. */
export function chooseTab(project: OpenProject, tab: string): void {
  turnToTab(project, tab);
  const labelKeys = MODE_OF_TAB[tab];
  if (labelKeys && labelKeys !== project.preferences.labelKeys) project.prefer({ labelKeys });
}

/** Turns to a tab, and unfolds the panel. */
export function showTab(project: OpenProject, tab: string): void {
  turnToTab(project, tab);
  foldPanel('side', false);
}

/** Turns to where an annotation is edited, unless one is reading about it. */
export function showTabOf(project: OpenProject, record: AnyRecord): void {
  const tab = tabOf(record.kind);
  if (tab !== undefined && !['comments', 'history'].includes(project.preferences.tab ?? '')) turnToTab(project, tab);
}

/** The selected annotations that a key may change: those on the tab in view, on the timeline or in the picture. */
export function selectedInSight(sample: OpenSample): AnyRecord[] {
  const { side, timeline } = usePreferences.getState();
  const { tab } = sample.project.preferences;
  const onTab = (kind: Kind): boolean =>
    !side.folded && (tabOf(kind) === tab || (kind === 'event' && tab === 'problems'));
  const onTimeline = ({ id }: AnyRecord): boolean => !timeline.folded && sample.marks.get(id) !== undefined;
  return sample
    .selected()
    .filter((record) => tabOf(record.kind) === 'objects' || onTab(record.kind) || onTimeline(record));
}
