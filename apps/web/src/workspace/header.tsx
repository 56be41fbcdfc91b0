import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountMenu } from '../account/account-menu.tsx';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { InboxButton } from '../comments/inbox.tsx';
import { KeyModeMenu } from '../labels/key-mode-menu.tsx';
import { runModel } from '../models/actions.tsx';
import { usePersonColor } from '../presence/colors.ts';
import { People } from '../presence/people.tsx';
import { SaveStatus } from '../saving/save-status.tsx';
import { TopBar } from '../shell/page.tsx';
import { usePreferences } from '../shell/preferences.ts';
import { SnapshotAlarm } from '../snapshots/settings-dialog.tsx';
import { myNextSample } from '../workflow/actions.tsx';
import { StageMenu } from '../workflow/stage-menu.tsx';
import { exportProject, foldSamples, foldSide, foldTimeline, openPalette, share, showShortcuts } from './actions.tsx';
import { useWorkspace } from './context.ts';
import { LockBadge } from './lock-badge.tsx';
import styles from './workspace.module.css';

export function Header(): ReactNode {
  const { project, entry, lock } = useWorkspace();
  const { samples, side, timeline } = usePreferences();
  const colorOf = usePersonColor();
  return (
    <TopBar>
      <h1 className={styles.trail}>
        <ChevronRight aria-hidden />
        <span title={project.name}>{project.name}</span>
        {entry && <ChevronRight aria-hidden />}
        {entry && (
          <span title={entry.id} className={styles.sampleId}>
            <bdi>{entry.id}</bdi>
          </span>
        )}
      </h1>
      <StageMenu />
      {project.can('annotate') && <ActionIcon action={myNextSample} />}
      <LockBadge />
      {project.can('annotate') && !lock && <KeyModeMenu />}
      <span className={styles.gap} />
      <SnapshotAlarm />
      <SaveStatus />
      <People />
      <InboxButton project={project} />
      <div className={styles.tools}>
        {project.can('annotate') && <ActionIcon action={runModel} />}
        <ActionIcon action={foldSamples} aria-expanded={!samples.folded} />
        <ActionIcon action={foldTimeline} aria-expanded={!timeline.folded} />
        <ActionIcon action={foldSide} aria-expanded={!side.folded} />
        <ActionIcon action={openPalette} />
        <ActionIcon action={showShortcuts} />
      </div>
      <ActionButton action={exportProject}>Export</ActionButton>
      <ActionButton action={share} variant="primary">
        Share
      </ActionButton>
      <AccountMenu color={colorOf(project.me)} detail={project.role} />
    </TopBar>
  );
}
