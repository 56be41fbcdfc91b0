import { extraOf, HEADER_ID, type Kind } from '@touchline/model';
import type { ComponentType } from 'react';
import { actionsIn } from '../actions/action.ts';
import { CaptionsPanel } from '../captions/captions-panel.tsx';
import { CommentCount, CommentsPanel } from '../comments/comments-panel.tsx';
import { EventsPanel } from '../events/events-panel.tsx';
import { HistoryPanel } from '../history/history-panel.tsx';
import { LabelsPanel } from '../labels/labels-panel.tsx';
import { ObjectsPanel } from '../objects/objects-panel.tsx';
import { PassesPanel } from '../passes/passes-panel.tsx';
import { ProblemCount, ProblemsPanel } from '../problems/problems-panel.tsx';
import { PROBLEMS_TAB } from '../problems/watch-problems.ts';
import { QuestionsPanel } from '../questions/questions-panel.tsx';
import { hasCloud } from '../space/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { chooseTab, showTab } from './choice.ts';

export interface Tab {
  id: string;
  title: string;
  /** Rendered only while a sample is open. */
  Panel: ComponentType;
  Badge?: ComponentType;
  /** Shown in every project. Any other tab appears once the project uses it, or the person adds it. */
  always?: boolean;
  /** It keeps its place while earlier states are shown. */
  steady?: boolean;
  /** The project uses it if a sample has records of these kinds, or the dataset's `task` matches. */
  kinds?: readonly Kind[];
  task?: RegExp;
  /** A sample for which this holds uses it, even before anything is annotated. */
  needed?: (sample: OpenSample) => boolean;
}

/** The side panel's tabs. A feature adds one line here. */
export const TABS: readonly Tab[] = [
  { id: 'events', title: 'Events', Panel: EventsPanel, always: true, kinds: ['event'], task: /spotting|locali[sz]/i },
  { id: 'labels', title: 'Labels', Panel: LabelsPanel, kinds: ['marking', 'choice'], task: /classif/i },
  { id: 'captions', title: 'Captions', Panel: CaptionsPanel, kinds: ['caption', 'dense'], task: /caption|descri/i },
  { id: 'questions', title: 'Q/A', Panel: QuestionsPanel, kinds: ['question', 'quiz'], task: /qa\b|question/i },
  {
    id: 'objects',
    title: 'Objects',
    Panel: ObjectsPanel,
    kinds: ['track', 'category'],
    task: /segment|detect|\btrack/i,
    needed: hasCloud,
  },
  { id: 'comments', title: 'Comments', Panel: CommentsPanel, Badge: CommentCount, always: true },
  { id: 'history', title: 'History', Panel: HistoryPanel, always: true, steady: true },
  { id: 'passes', title: 'Passes', Panel: PassesPanel },
  { id: PROBLEMS_TAB, title: 'Problems', Panel: ProblemsPanel, Badge: ProblemCount },
];

function isUsed({ kinds = [], task, needed }: Tab, sample: OpenSample): boolean {
  if (needed?.(sample)) return true;
  const { table, project } = sample;
  const header = project.document.table.get(HEADER_ID) ?? {};
  const tasks = `${extraOf(header, 'task') ?? ''} ${extraOf(header, 'tasks') ?? ''}`;
  return (
    task?.test(tasks) || kinds.some((kind) => table.all(kind).length + project.document.table.all(kind).length > 0)
  );
}

/** Remembers the tabs that the project is seen to use, so that they stay on its samples that are still empty. */
export function noteTabs(sample: OpenSample): () => void {
  const { project } = sample;
  const note = (): void => {
    const { tabs, tab } = project.preferences;
    const fresh = TABS.filter((one) => !tabs.includes(one.id) && isUsed(one, sample)).map(({ id }) => id);
    if (fresh.length > 0) project.prefer({ tabs: [...tabs, ...fresh] });
    if (tab === undefined) chooseTab(project, fresh[0] ?? 'events');
  };
  note();
  return sample.table.onChange(({ ids }) => {
    const kinds = new Set([...ids].map((id) => sample.table.get(id)?.kind));
    const { tabs } = project.preferences;
    if (TABS.some((tab) => !tabs.includes(tab.id) && tab.kinds?.some((kind) => kinds.has(kind)))) note();
  });
}

export const TAB_ACTIONS = TABS.map(({ id, title }) =>
  actionsIn('Workspace').inProject({
    title: `Show the ${title} tab`,
    run: ({ project }) => {
      chooseTab(project, id);
      showTab(project, id);
    },
  }),
);
