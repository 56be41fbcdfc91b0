import {
  canMove,
  type SampleEntry,
  STAGE_TITLES,
  STAGES,
  type Stage,
  UserError,
  WORKING_STAGES,
} from '@touchline/model';
import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { AnnotatorChoice } from '../members/annotator-choice.tsx';
import type { Selection } from '../samples/selection.ts';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { attempt, Button, Checkbox, count, Dialog, Form, MenuItem, MenuLabel } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { NoteDialog } from './note-dialog.tsx';
import { STAGE_LOOKS } from './stage-icon.tsx';

function DealDialog({ samples, onDone }: { samples: readonly SampleEntry[]; onDone: () => void }): ReactNode {
  const { project } = useWorkspace();
  const [people, setPeople] = useState<string[]>([]);
  const [reopen, setReopen] = useState(false);
  const atWork = samples.filter(({ stage }) => WORKING_STAGES.includes(stage));
  const handedIn = samples.length - atWork.length;
  const dealt = reopen ? samples : atWork;
  const assigned = samples.filter(({ assignees }) => assignees.length > 0);
  const deal = async (some: readonly SampleEntry[], to: readonly string[]): Promise<void> => {
    await project.workflow.deal(some, to);
    toast.success(`${to.length > 0 ? 'Assigned' : 'Unassigned'} ${count(some.length, 'sample')}`);
    closeDialog();
    onDone();
  };
  const assign = (): Promise<void> => {
    if (people.length === 0) throw new UserError('invalid', 'Tick the people who are to get them');
    if (dealt.length === 0)
      throw new UserError('invalid', 'All are in review or approved; tick the box to reopen them');
    return deal(dealt, people);
  };
  return (
    <Dialog
      title={`Assign ${count(samples.length, 'sample')}`}
      description="They are dealt out in turn to the people you tick, in place of any assignments that they have."
      onClose={closeDialog}
    >
      <Form action={`Assign ${count(dealt.length, 'sample')}`} onSubmit={assign}>
        <AnnotatorChoice people={people} onChange={setPeople} />
        {handedIn > 0 && (
          <Checkbox checked={reopen} onChange={({ target }) => setReopen(target.checked)}>
            Also reopen and assign the {handedIn.toLocaleString('en')} in review or approved
          </Checkbox>
        )}
      </Form>
      {assigned.length > 0 && (
        <Button variant="ghost" onClick={() => deal(assigned, [])}>
          Unassign {count(assigned.length, 'sample')} instead
        </Button>
      )}
    </Dialog>
  );
}

/** The items of the selection's menu that set a status or assign. */
export function BulkItems({ selection }: { selection: Selection }): ReactNode {
  const { project } = useWorkspace();
  const samples = [...selection.samples.values()];
  const many = count(samples.length, 'sample');
  const move = async (stage: Stage, note?: string): Promise<void> => {
    const { changed, edited } = await project.workflow.moveAll(samples, { stage, note, cut: selection.cut });
    selection.clear();
    const done = `Set ${changed.toLocaleString('en')} of ${many} to “${STAGE_TITLES[stage]}”`;
    if (edited.length === 0) toast.success(done);
    else {
      const names = edited.slice(0, 3).join(', ') + (edited.length > 3 ? ` and ${edited.length - 3} more` : '');
      toast.warning(done, { description: `Edited since you listed them, and so not approved: ${names}` });
    }
  };
  const choose = (stage: Stage): void =>
    stage === 'changes_requested'
      ? openDialog(<NoteDialog subject={many} onSend={(note) => move(stage, note)} />)
      : attempt(() => move(stage));
  return (
    <>
      <MenuLabel>Set the status</MenuLabel>
      {STAGES.filter((to) => STAGES.some((from) => canMove(project, from, to))).map((stage) => (
        <MenuItem key={stage} icon={STAGE_LOOKS[stage].icon} onSelect={() => choose(stage)}>
          {STAGE_TITLES[stage]}
        </MenuItem>
      ))}
      {project.can('manage') && (
        <MenuItem icon={Users} onSelect={() => openDialog(<DealDialog samples={samples} onDone={selection.clear} />)}>
          Assign…
        </MenuItem>
      )}
    </>
  );
}
