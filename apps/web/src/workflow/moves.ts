import { fingerprintOf } from '@touchline/document';
import { type Stage, UserError } from '@touchline/model';
import { toast } from 'sonner';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** What one hands in or judges has to be on the server first. Nothing here waits for it to come back. */
export async function inStep({ document }: OpenSample): Promise<void> {
  if (document.state.status === 'offline') {
    throw new UserError(
      'unavailable',
      'This needs the server, which cannot be reached; do it again when you are online',
    );
  }
  await document.saved();
}

export async function moveTo(sample: OpenSample, stage: Stage, note?: string): Promise<void> {
  // Taken before any wait, since an edit that arrives from now on has not been reviewed.
  const seen = stage === 'approved' ? fingerprintOf(sample.table.everything()) : undefined;
  await inStep(sample);
  await sample.project.workflow.move(sample, { stage, note, seen });
}

export async function markDone(sample: OpenSample, shares: readonly string[], done: boolean): Promise<void> {
  await inStep(sample);
  for (const id of shares) await sample.project.workflow.finish(sample, id, done);
}

/** While others still have shares to finish, it hands in only mine. */
export async function handIn(sample: OpenSample): Promise<void> {
  const { workflow, me } = sample.project;
  await inStep(sample);
  const open = (await workflow.of(sample)).shares.filter(({ done }) => !done);
  const mine = open.filter(({ person }) => person.id === me);
  for (const { id } of mine) await workflow.finish(sample, id, true);
  if (mine.length > 0) return;
  const names = [...new Set(open.map(({ person }) => person.name))].join(', ');
  if (names === '' || sample.project.can('review')) await moveTo(sample, 'in_review');
  else toast(`It goes to review when every share is done. Still to finish: ${names}`, { id: 'workflow' });
}

export async function openNext({ project, entry, sample: open }: Workspace): Promise<void> {
  const next = await project.lookForNext(entry, () => project.workflow.next(entry));
  if (!next) return;
  const { sample, share } = next;
  if (!sample || sample.key === entry?.key) project.stall();
  if (!sample) {
    toast('Nothing is waiting for you', { id: 'workflow' });
  } else if (sample.key !== entry?.key) {
    project.goTo(sample.id, share?.start_ms);
  } else {
    toast('This is the only sample that is waiting for you', { id: 'workflow' });
    if (share?.start_ms === undefined) return;
    open?.playback.seek(share.start_ms);
    open?.viewport.reveal(share.start_ms);
  }
}
