import { Film } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/controls.tsx';
import { attempt, Button, Failure, Loading, Notice } from '../ui/index.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import type { SampleOpening } from '../workspace/use-open-sample.ts';
import { addSamples } from './actions.tsx';
import { openSampleAt } from './removal.ts';

/** Stands where the video would. */
export function NoSample({ project, opening }: { project: OpenProject; opening: SampleOpening }): ReactNode {
  if (opening.empty) {
    const add = project.can('manage') && <ActionButton action={addSamples} variant="primary" />;
    return (
      <Notice icon={Film} title="This project has no samples" action={add}>
        {add ? 'Upload videos, pick them from a media folder, or give their addresses.' : 'A manager can add some.'}
      </Notice>
    );
  }
  if (opening.problem === undefined) return <Loading>Opening {opening.entry?.id ?? 'the sample'}…</Loading>;
  return (
    <Failure title="This sample cannot be opened" error={opening.problem} onRetry={opening.retry}>
      <Button onClick={() => attempt(() => openSampleAt(project, 0))}>Open the first sample</Button>
    </Failure>
  );
}
