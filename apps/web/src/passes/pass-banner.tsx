import { useQueryClient } from '@tanstack/react-query';
import { EyeOff, Lock } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { toast } from 'sonner';
import { ActionButton } from '../actions/controls.tsx';
import { Banner, Button } from '../ui/index.ts';
import { useSample, useSampleValue, useWorkspace } from '../workspace/context.ts';
import { finishPass } from './actions.tsx';
import { PASS_INTENT } from './ended-pass.ts';
import { usePassesApi, useSamplePasses } from './queries.ts';

/** Gives a reviewer the Passes tab once they meet a sample that has some. */
function TabFinder(): ReactNode {
  const { project } = useWorkspace();
  const used = (useSamplePasses().data?.passes.length ?? 0) > 0;
  useEffect(() => {
    if (used) project.prefer({ tabs: [...new Set([...project.preferences.tabs, 'passes'])] });
  }, [project, used]);
  return null;
}

function EndedPass(): ReactNode {
  const { project, document } = useSample();
  const queries = useQueryClient();
  const leave = (): Promise<void> => {
    PASS_INTENT.set(document.name, 'leaving');
    return queries.invalidateQueries({ queryKey: project.queryKey('samples', 'entry') });
  };
  return (
    <Banner icon={Lock} label="Blind pass" text="A reviewer has ended your blind pass. What you did in it is kept.">
      <Button variant="primary" onClick={leave}>
        Open the sample itself
      </Button>
    </Banner>
  );
}

function OwnPass({ finished }: { finished: boolean }): ReactNode {
  const [sample, api] = [useSample(), usePassesApi()];
  const ended = useSampleValue(({ state }) => state.passEnded);
  useEffect(() => {
    const { name, table } = sample.document;
    PASS_INTENT.delete(name);
    return finished ? table.onChange(() => PASS_INTENT.set(name, 'working')) : undefined;
  }, [sample, finished]);
  if (ended) return <EndedPass />;
  const text = finished
    ? 'Your blind pass is finished, and waits for a reviewer.'
    : 'This is your blind pass. You see only your own work, and only reviewers see it.';
  return (
    <Banner icon={EyeOff} label="Blind pass" text={text}>
      {finished ? (
        <Button onClick={() => api.finish(sample, false)}>Not finished after all</Button>
      ) : (
        <ActionButton action={finishPass} variant="primary">
          Finish my pass
        </ActionButton>
      )}
    </Banner>
  );
}

export function PassBanner(): ReactNode {
  const { entry, sample } = useWorkspace();
  const [key, blind] = [entry?.key, entry?.pass !== undefined];
  const blindIn = useRef<string>(undefined);
  useEffect(() => {
    if (!blind && key !== undefined && key === blindIn.current)
      toast('Your blind pass has ended. This is the sample itself, which everyone sees', { id: 'pass' });
    blindIn.current = blind ? key : undefined;
  }, [key, blind]);
  if (!entry?.pass || !sample) return sample?.project.can('review') && <TabFinder />;
  return <OwnPass finished={entry.pass.finished} />;
}
