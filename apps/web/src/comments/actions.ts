import type { Millis } from '@touchline/model';
import { MessageSquarePlus } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { showTab } from '../side/choice.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The `typingIn` of the box for a new comment. No record's id has a slash. */
export const COMMENT_BOX = '/comment';

export function openThread(sample: OpenSample, thread: string, position: Millis | undefined): void {
  showTab(sample.project, 'comments');
  sample.set({ thread });
  if (position === undefined) return;
  sample.playback.seek(position);
  sample.viewport.reveal(position);
}

export const addComment: Action = actionsIn('Comments').inSample({
  title: 'Comment on this moment or selection',
  icon: MessageSquarePlus,
  keys: ['Ctrl+M'],
  when: ({ project }) => project.can('comment'),
  run: (sample) => {
    showTab(sample.project, 'comments');
    sample.set({ typingIn: COMMENT_BOX });
  },
});

export const COMMENT_ACTIONS = [addComment];
