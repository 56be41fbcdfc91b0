import { type Millis, UserError } from '@touchline/model';
import { Crosshair, Inbox, MessageSquarePlus } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { showTab } from '../side/choice.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { useInboxOpen } from './unread.tsx';

/** The `typingIn` of the box for a new comment. No record's id has a slash. */
export const COMMENT_BOX = '/comment';

const { inProject, inSample } = actionsIn('Comments');

export function openThread(sample: OpenSample, thread: string, position: Millis | undefined): void {
  showTab(sample.project, 'comments');
  sample.set({ thread });
  if (position === undefined) return;
  sample.playback.seek(position);
  sample.viewport.reveal(position);
}

export function startComment(sample: OpenSample): void {
  showTab(sample.project, 'comments');
  sample.set({ typingIn: COMMENT_BOX, pointing: false });
}

export const addComment: Action = inSample({
  title: 'Comment on this moment or selection',
  icon: MessageSquarePlus,
  keys: ['Ctrl+M'],
  when: ({ project, isMain }) => isMain && project.can('comment'),
  run: startComment,
});

export const pointAtSpot: Action = inSample({
  title: 'Comment on a spot in the picture',
  icon: Crosshair,
  when: ({ project, isMain }) => isMain && project.can('comment'),
  run: (sample) => {
    if (!document.querySelector('[data-picture]')) throw new UserError('invalid', 'There is no picture to point at');
    sample.playback.pause();
    sample.set({ pointing: true });
  },
});

const openInbox = inProject({ title: 'Open the inbox', icon: Inbox, run: () => useInboxOpen.setState(true, true) });

export const COMMENT_ACTIONS = [addComment, pointAtSpot, openInbox];
