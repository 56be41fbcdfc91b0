import { UserError } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { AnnotatorChoice } from '../members/annotator-choice.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { count, Dialog, Form } from '../ui/index.ts';
import { usePassesApi } from './queries.ts';

export function StartPassesDialog({
  samples,
  onDone,
}: {
  samples: readonly { key: string }[];
  onDone?: () => void;
}): ReactNode {
  const api = usePassesApi();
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
        <AnnotatorChoice people={people} onChange={setPeople} />
      </Form>
    </Dialog>
  );
}
