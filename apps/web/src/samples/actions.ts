import { ChevronDown, ChevronUp } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';

const { inProject } = actionsIn('Samples');

export const previousSample: Action = inProject({
  title: 'Previous sample',
  icon: ChevronUp,
  keys: ['PageUp'],
  repeats: true,
  when: ({ entry }) => typeof entry?.previous === 'string',
  run: ({ project, entry }) => project.goTo(entry?.previous ?? undefined),
});

export const nextSample: Action = inProject({
  title: 'Next sample',
  icon: ChevronDown,
  keys: ['PageDown'],
  repeats: true,
  when: ({ entry }) => typeof entry?.next === 'string',
  run: ({ project, entry }) => project.goTo(entry?.next ?? undefined),
});

export const SAMPLE_ACTIONS = [previousSample, nextSample];
