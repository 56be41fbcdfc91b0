import { canMove, type Stage, WORKING_STAGES } from '@touchline/model';
import { ChartColumn, Check, Eraser, Flag, Forward, Send, Users } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { dashboardAddress } from '../dashboard/addresses.ts';
import { openDialog } from '../shell/dialogs.tsx';
import type { OpenSample } from '../workspace/open-sample.ts';
import { AssignDialog } from './assign-dialog.tsx';
import { isReviewable, judge, toJudge } from './judging.ts';
import { handIn, moveTo, openNext } from './moves.ts';
import { NoteDialog } from './note-dialog.tsx';
import { STAGE_LOOKS } from './stage-icon.tsx';

const { inProject, inSample } = actionsIn('Review');

function mayMove(sample: OpenSample, stage: Stage): boolean {
  return isReviewable(sample) && canMove(sample.project, sample.state.stage, stage);
}

function move(stage: Stage, title: string, keys?: string[]): Action {
  const ask = (sample: OpenSample): void =>
    openDialog(<NoteDialog subject="this sample" onSend={(note) => moveTo(sample, stage, note)} />);
  return inSample({
    title,
    keys,
    icon: STAGE_LOOKS[stage].icon,
    when: (sample) => mayMove(sample, stage),
    run: (sample) => (stage === 'changes_requested' ? ask(sample) : moveTo(sample, stage)),
  });
}

export const MOVES: Record<Stage, Action> = {
  todo: move('todo', 'Set this sample to “To do”'),
  in_progress: move('in_progress', 'Set this sample to “In progress”'),
  in_review: move('in_review', 'Set this sample to “In review”'),
  changes_requested: move('changes_requested', 'Request changes'),
  approved: move('approved', 'Approve this sample', ['Alt+Enter']),
};

export const handInWork: Action = inSample({
  title: 'Hand in my work',
  icon: Send,
  keys: ['Ctrl+Shift+Enter'],
  when: (sample) => WORKING_STAGES.includes(sample.state.stage) && mayMove(sample, 'in_review'),
  run: handIn,
});

export const assignSample: Action = inSample({
  title: 'Assign or split this sample',
  icon: Users,
  when: ({ project, isMain }) => isMain && project.can('manage'),
  run: () => openDialog(<AssignDialog />),
});

export const myNextSample: Action = inProject({
  title: 'My next sample',
  icon: Forward,
  keys: ['Shift+PageDown'],
  when: ({ project }) => project.can('annotate'),
  run: openNext,
});

export const openDashboard: Action = inProject({
  title: 'Open the dashboard',
  icon: ChartColumn,
  run: ({ project }) => location.assign(dashboardAddress(project.name)),
});

const mayJudge = (sample: OpenSample): boolean =>
  isReviewable(sample) && sample.project.can('review') && toJudge(sample).length > 0;

export const acceptSelection: Action = inSample({
  title: 'Accept the selection, and step on',
  icon: Check,
  keys: ['Shift+Enter'],
  when: mayJudge,
  run: (sample) => judge(sample, 'accepted'),
});

export const flagSelection: Action = inSample({
  title: 'Flag the selection, and step on',
  icon: Flag,
  keys: ['!'],
  when: mayJudge,
  run: (sample) => judge(sample, 'flagged'),
});

const clearVerdicts = inSample({
  title: 'Take back the verdict on the selection',
  icon: Eraser,
  when: (sample) => mayJudge(sample) && toJudge(sample).some(({ id }) => sample.verdicts.get(id)),
  run: (sample) => judge(sample, null),
});

export const WORKFLOW_ACTIONS = [
  myNextSample,
  handInWork,
  acceptSelection,
  flagSelection,
  clearVerdicts,
  ...Object.values(MOVES),
  assignSample,
  openDashboard,
];
