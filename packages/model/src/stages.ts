import * as z from 'zod';
import { UserError } from './errors.ts';
import { can, demand, type Right, type Role } from './policy.ts';

/** Where a sample stands in the team's work. People see it as its status. */
export const STAGES = ['todo', 'in_progress', 'in_review', 'changes_requested', 'approved'] as const;
export const Stage = z.enum(STAGES);
export type Stage = z.infer<typeof Stage>;

export const STAGE_TITLES: Record<Stage, string> = {
  todo: 'To do',
  in_progress: 'In progress',
  in_review: 'In review',
  changes_requested: 'Changes requested',
  approved: 'Approved',
};

/** The stages in which a sample waits for its annotators. */
export const WORKING_STAGES: readonly Stage[] = ['todo', 'in_progress', 'changes_requested'];

/** Annotators start work, hand it in and take it back. Every other move is a judgement, or undoes one. */
function rightToMove(from: Stage, to: Stage): Right {
  return from !== 'approved' && (to === 'in_progress' || to === 'in_review') ? 'annotate' : 'review';
}

export function canMove(member: { role: Role }, from: Stage, to: Stage): boolean {
  return from !== to && can(member, rightToMove(from, to));
}

export function demandMove(member: { role: Role }, from: Stage, to: Stage, note: string | undefined): void {
  demand(member, rightToMove(from, to));
  if (to === 'changes_requested' && !note) throw new UserError('invalid', 'note: is empty; say what should change');
}

/** The operator's imports, relinks and restores start nobody's work, but anyone's edit ends an approval. */
export function stageAfterEdit(stage: Stage, startsWork: boolean): Stage {
  if (stage === 'approved') return 'in_review';
  return stage === 'todo' && startsWork ? 'in_progress' : stage;
}

/**
 * A sample is always in somebody's queue. It is handed in when no share is left to do, and taken back, from review or
 * from approval, when one is `opened`: added, or taken up again.
 */
export function stageAfterShares(stage: Stage, shares: readonly { done: boolean }[], opened: boolean): Stage {
  if (!WORKING_STAGES.includes(stage)) return opened ? 'in_progress' : stage;
  return shares.length > 0 && shares.every(({ done }) => done) ? 'in_review' : stage;
}

/** What the sender of an edit to an approved sample is told. */
export const REOPENED_WARNING = 'The sample was approved. The edit is kept, and the sample is in review again';
