import { can, UserError } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { useMembers } from '../members/use-members.ts';
import { closeDialog } from '../shell/dialogs.tsx';
import { Checkbox, count, Dialog, Form } from '../ui/index.ts';
import styles from './passes.module.css';
import { usePassesApi } from './queries.ts';

export function StartPassesDialog({
  samples,
  onDone,
}: {
  samples: readonly { key: string }[];
  onDone?: () => void;
}): ReactNode {
  const api = usePassesApi();
  const members = (useMembers().data ?? []).filter((member) => can(member, 'annotate'));
  const [people, setPeople] = useState<string[]>([]);
  const start = async (): Promise<void> => {
    if (people.length === 0) throw new UserError('invalid', 'Tick the people who are to make a pass');
    await api.start(
      samples.map(({ key }) => key),
      people,
    );
    toast.success(`Asked for ${count(people.length * samples.length, 'blind pass', 'blind passes')}`);
    closeDialog();
    onDone?.();
  };
  return (
    <Dialog
      title={`Blind passes of ${samples.length === 1 ? 'this sample' : count(samples.length, 'sample')}`}
      description="Each person starts from an empty sample and sees only their own work, until a reviewer ends the passes."
      onClose={closeDialog}
    >
      <Form action="Start the passes" onSubmit={start}>
        <fieldset className={styles.people} aria-label="People">
          {members.map(({ id, name }) => (
            <Checkbox
              key={id}
              checked={people.includes(id)}
              onChange={({ target }) =>
                setPeople(target.checked ? [...people, id] : people.filter((other) => other !== id))
              }
            >
              {name}
            </Checkbox>
          ))}
        </fieldset>
      </Form>
    </Dialog>
  );
}
