import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { ActionsContext } from '../actions/help.tsx';
import { useKeyboard } from '../actions/keyboard.ts';
import { ACTIONS } from '../actions/registry.ts';
import { NoSample } from '../dataset/no-sample.tsx';
import { PastBanner } from '../history/past-banner.tsx';
import { RunStrips } from '../models/run-strips.tsx';
import { PassBanner } from '../passes/pass-banner.tsx';
import { useCalls } from '../presence/calls.ts';
import { useFollowing } from '../presence/follow.ts';
import { SampleList } from '../samples/sample-list.tsx';
import { Refusals } from '../saving/refusals.tsx';
import { closeDialog, DialogHost } from '../shell/dialogs.tsx';
import { useWatch } from '../shell/watch.ts';
import { SidePanel } from '../side/side-panel.tsx';
import { Timeline } from '../timeline/timeline.tsx';
import { Loading } from '../ui/index.ts';
import { WorkflowStrips } from '../workflow/strips.tsx';
import { WorkspaceContext } from './context.ts';
import { Header } from './header.tsx';
import type { OpenProject } from './open-project.ts';
import { Panels } from './panels.tsx';
import { useAddress } from './use-address.ts';
import { useOpenSample } from './use-open-sample.ts';
import { Viewer } from './viewer.tsx';
import styles from './workspace.module.css';

export function WorkspaceView({ project }: { project: OpenProject }): ReactNode {
  const opening = useOpenSample(project);
  const { entry, sample } = opening;
  const lock = useWatch(sample?.changed ?? project.document.changed, () => sample?.lock);
  const workspace = useMemo(() => ({ project, entry, sample, lock }), [project, entry, sample, lock]);
  useAddress(workspace);
  useKeyboard(workspace);
  useFollowing(workspace);
  useCalls(workspace);
  useEffect(() => project.document.peers.show({ sample: entry?.key }), [project, entry?.key]);
  // A dialog may be about the sample, and must not act on one that has closed.
  useEffect(() => sample && closeDialog, [sample]);

  // The layout stays while the next sample opens, so that going through stills does not flash a timeline.
  const [timeless, setTimeless] = useState(false);
  const now = useWatch(sample?.changed ?? project.document.changed, () => sample?.timeless);
  if (now !== undefined && now !== timeless) setTimeless(now);

  const stuck = opening.empty || opening.problem !== undefined;
  return (
    <WorkspaceContext value={workspace}>
      <div className={styles.workspace}>
        <Header />
        <Refusals />
        <PassBanner />
        <PastBanner />
        <WorkflowStrips />
        <RunStrips />
        <Panels
          samples={<SampleList />}
          viewer={sample ? <Viewer key={sample.view} /> : <NoSample project={project} opening={opening} />}
          side={!stuck && <SidePanel />}
          timeline={
            !stuck && !timeless && (sample ? <Timeline key={sample.view} /> : <Loading>Loading annotations…</Loading>)
          }
        />
      </div>
      <ActionsContext value={ACTIONS}>
        <DialogHost />
      </ActionsContext>
    </WorkspaceContext>
  );
}
