import { PassesApi } from '@touchline/client';
import { eventsIn } from '@touchline/quality';
import { Check, CheckCheck, CopyPlus, EyeOff, Flag, X } from 'lucide-react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { count, Dialog, Form } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { type Comparison, SHOWN_COMPARISONS } from './comparison.ts';
import { PASS_INTENT } from './ended-pass.ts';
import { PassesDialog } from './passes-dialog.tsx';

const { inSample, inProject } = actionsIn('Blind passes');

/** What is taken into the sample can be read by all, so the passes end first. That needs asking only if one is unfinished. */
export async function afterEnding(
  comparison: Pick<Comparison, 'passes' | 'api' | 'sample'>,
  work: () => unknown,
): Promise<void> {
  const running = comparison.passes.filter(({ closed }) => !closed);
  const late = running.filter(({ finished }) => !finished).map(({ person }) => person.name);
  const go = async (): Promise<void> => {
    if (!comparison.sample.isMain) PASS_INTENT.set(comparison.sample.document.name, 'leaving');
    if (running.length > 0) await comparison.api.close([comparison.sample.key]);
    closeDialog();
    await work();
  };
  if (late.length === 0) return go();
  const description = `Not finished yet: ${late.join(', ')}. What they have done so far counts, and they can add no more.`;
  openDialog(
    <Dialog title="End the blind passes?" description={description} onClose={closeDialog}>
      <Form action="End the passes" onSubmit={go} />
    </Dialog>,
  );
}

interface Comparing extends Pick<Action, 'title' | 'icon' | 'keys' | 'repeats'> {
  when?: (comparison: Comparison) => boolean;
  run: (comparison: Comparison) => unknown;
}

function comparing({ when = () => true, run, ...rest }: Comparing): Action {
  const on = <T,>(sample: OpenSample, use: (comparison: Comparison) => T): T | undefined => {
    const comparison = SHOWN_COMPARISONS.get(sample);
    return comparison && use(comparison);
  };
  return inSample({ ...rest, when: (sample) => on(sample, when) ?? false, run: (sample) => on(sample, run) });
}

const canSettle = ({ sample, cursor }: Comparison): boolean => sample.editable && cursor !== undefined;

export const takeClaim = comparing({
  title: 'Take the chosen annotation from its pass',
  icon: Check,
  keys: ['Enter'],
  when: canSettle,
  run: (comparison) => afterEnding(comparison, () => comparison.settle(true)),
});

export const keepAll = comparing({
  title: 'Keep each of the row’s different events',
  icon: CopyPlus,
  keys: ['Alt+Shift+Enter'],
  when: ({ sample, cursor }) => sample.editable && cursor !== undefined && eventsIn(cursor.matter).length > 1,
  run: (comparison) => afterEnding(comparison, () => comparison.keepAll()),
});

export const leaveOut = comparing({
  title: 'Leave the chosen row out',
  icon: X,
  keys: ['Delete', 'Backspace'],
  when: canSettle,
  run: (comparison) => afterEnding(comparison, () => comparison.settle(false)),
});

export const acceptConsensus = comparing({
  title: 'Accept the consensus of the passes',
  icon: CheckCheck,
  when: ({ sample, standing }) => sample.editable && standing.consensus.length > 0,
  run: (comparison) =>
    afterEnding(comparison, () =>
      toast.success(`Took in ${count(comparison.acceptConsensus(), 'annotation')}`, { id: 'history' }),
    ),
});

export const finishPass = inSample({
  title: 'Finish my blind pass, and open the next',
  icon: Flag,
  when: ({ isMain, state }) => !isMain && !state.passEnded,
  run: async (sample) => {
    const { project } = sample;
    const api = new PassesApi(project.api, project.name);
    await sample.document.saved();
    await api.finish(sample, true);
    const [next] = (await api.page({ person: project.me, state: 'open', limit: 1 })).samples;
    if (next) project.goTo(next.id);
    else toast.success('That was your last blind pass');
  },
});

export const showPasses = inProject({
  title: 'Blind passes and agreement in this project',
  icon: EyeOff,
  run: () => openDialog(<PassesDialog />),
});

export const PASS_ACTIONS = [
  comparing({
    title: 'Previous row of the passes',
    keys: ['ArrowUp'],
    repeats: true,
    run: (one) => one.stepMatter(-1),
  }),
  comparing({ title: 'Next row of the passes', keys: ['ArrowDown'], repeats: true, run: (one) => one.stepMatter(1) }),
  comparing({ title: 'Choose the pass to the left', keys: ['Alt+ArrowLeft'], run: (one) => one.stepClaim(-1) }),
  comparing({ title: 'Choose the pass to the right', keys: ['Alt+ArrowRight'], run: (one) => one.stepClaim(1) }),
  takeClaim,
  keepAll,
  leaveOut,
  acceptConsensus,
  finishPass,
  showPasses,
];
