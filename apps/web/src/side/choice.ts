import type { AnyRecord, Kind } from '@touchline/model';
import type { OpenProject } from '../workspace/open-project.ts';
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

export function tabOf(kind: Kind): string | undefined {
  return TAB_OF_KIND[kind];
}

/** Of the Events and Labels tabs, the one last chosen decides what a label's key does. */
export function chooseTab(project: OpenProject, tab: string): void {
  const { tabs, classifying, tab: current } = project.preferences;
  if (tab === current && tabs.includes(tab)) return;
  project.prefer({
    tab,
    tabs: [...new Set([...tabs, tab])],
    classifying: tab === 'labels' || (tab !== 'events' && classifying),
  });
}

export function showTab(project: OpenProject, tab: string): void {
  chooseTab(project, tab);
  foldPanel('side', false);
}

/** Turns to where an annotation is edited, unless one is reading about it. */
export function showTabOf(project: OpenProject, record: AnyRecord): void {
  const tab = tabOf(record.kind);
  if (tab !== undefined && !['comments', 'history'].includes(project.preferences.tab ?? '')) chooseTab(project, tab);
}
