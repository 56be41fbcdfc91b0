import { EyeOff } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { ActionButton } from '../actions/controls.tsx';
import { attempt, Banner, Button } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { finishPass } from './actions.tsx';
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

export function PassBanner(): ReactNode {
  const { entry, sample } = useWorkspace();
  const api = usePassesApi();
  if (!entry?.pass || !sample) return sample?.project.can('review') && <TabFinder />;
  const { finished } = entry.pass;
  const text = finished
    ? 'Your blind pass is finished, and waits for a reviewer.'
    : 'This is your blind pass. You see only your own work, and only reviewers see it.';
  return (
    <Banner icon={EyeOff} label="Blind pass" text={text}>
      {finished ? (
        <Button onClick={() => attempt(() => api.finish(sample, false))}>Not finished after all</Button>
      ) : (
        <ActionButton action={finishPass} variant="primary">
          Finish my pass
        </ActionButton>
      )}
    </Banner>
  );
}
