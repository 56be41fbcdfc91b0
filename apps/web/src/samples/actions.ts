import { ChevronDown, ChevronUp, type LucideIcon } from 'lucide-react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';

const { inProject } = actionsIn('Samples');

function step(to: 'previous' | 'next', title: string, icon: LucideIcon, chord: string): Action {
  return inProject({
    title,
    icon,
    keys: [chord],
    repeats: true,
    // At the end of the list, someone who classifies has to be stopped before their next key.
    when: ({ entry, project }) =>
      typeof entry?.[to] === 'string' || (entry !== undefined && project.preferences.labelKeys === 'classify'),
    run: ({ project, entry }) => {
      project.leave(entry);
      const wanted = entry?.[to];
      if (typeof wanted === 'string') return project.goTo(wanted);
      project.stall();
      toast(`This is the ${to === 'next' ? 'last' : 'first'} sample`, { id: 'label-keys' });
    },
  });
}

export const previousSample = step('previous', 'Previous sample', ChevronUp, 'PageUp');
export const nextSample = step('next', 'Next sample', ChevronDown, 'PageDown');

export const SAMPLE_ACTIONS = [previousSample, nextSample];
