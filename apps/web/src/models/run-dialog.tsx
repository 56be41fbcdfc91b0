import { useQuery } from '@tanstack/react-query';
import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Button, Dialog, Failure, Loading, Notice } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { RunForm } from './run-form.tsx';
import { modelsOf } from './use-runs.ts';

function Choice(): ReactNode {
  const sample = useSample();
  const { data, error, refetch } = useQuery({
    queryKey: ['models', sample.project.name],
    queryFn: () => modelsOf(sample).models(),
    gcTime: 0,
    retry: false,
  });
  if (!data && error) return <Failure title="The models cannot be listed" error={error} onRetry={refetch} />;
  if (!data) return <Loading>Asking the model service…</Loading>;
  if (!data.configured) {
    return (
      <Notice icon={Unplug} title="No model service">
        Whoever runs this server can name one, by starting Touchline with <code>--model-service URL</code>.
      </Notice>
    );
  }
  const [first, ...others] = data.models.filter(({ available }) => available);
  if (first) return <RunForm models={[first, ...others]} />;
  return (
    <Notice icon={Unplug} title="No model is available" action={<Button onClick={() => refetch()}>Ask again</Button>}>
      The model service answers, but has none to run at the moment.
    </Notice>
  );
}

export function RunDialog(): ReactNode {
  return (
    <Dialog
      title="Run a model"
      description="Its results arrive as predictions, to confirm or reject. It goes on if you close this tab."
      width={480}
      onClose={closeDialog}
    >
      <Choice />
    </Dialog>
  );
}
