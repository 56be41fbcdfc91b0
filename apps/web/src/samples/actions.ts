import { ChevronDown, ChevronUp } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import type { Workspace } from '../workspace/context.ts';

const { inProject } = actionsIn('Samples');

function moveOn({ project, entry }: Workspace, to: 'previous' | 'next'): void {
  project.leave(entry);
  project.goTo(entry?.[to] ?? undefined);
}

export const previousSample: Action = inProject({
  title: 'Previous sample',
  icon: ChevronUp,
  keys: ['PageUp'],
  repeats: true,
  when: ({ entry }) => typeof entry?.previous === 'string',
  run: (workspace) => moveOn(workspace, 'previous'),
});

export const nextSample: Action = inProject({
  title: 'Next sample',
  icon: ChevronDown,
  keys: ['PageDown'],
  repeats: true,
  when: ({ entry }) => typeof entry?.next === 'string',
  run: (workspace) => moveOn(workspace, 'next'),
});

export const SAMPLE_ACTIONS = [previousSample, nextSample];
