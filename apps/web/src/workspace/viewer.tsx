import { update } from '@touchline/document';
import type { RecordId } from '@touchline/model';
import { type ReactNode, useCallback } from 'react';
import { ActionIcon } from '../actions/controls.tsx';
import { CaptionOverlay } from '../captions/overlay.tsx';
import { useWantedThread } from '../comments/jump.ts';
import { Spots } from '../comments/spots.tsx';
import { RelinkDialog } from '../dataset/relink-dialog.tsx';
import { ReelBadge } from '../events/reel-badge.tsx';
import { redo, undo } from '../marks/actions.ts';
import { useDrawing } from '../picture/layer.tsx';
import { Toolbar } from '../picture/toolbar.tsx';
import { Stage, type StageProps, Transport } from '../player/index.ts';
import { FollowFrame } from '../presence/people.tsx';
import { openDialog } from '../shell/dialogs.tsx';
import { together } from '../shell/watch.ts';
import { attempt, Bar } from '../ui/index.ts';
import { useSample, useSampleValue } from './context.ts';
import styles from './workspace.module.css';

export function Viewer(): ReactNode {
  const sample = useSample();
  const { project, playback, table, editor } = sample;
  const inputs = useSampleValue(() => sample.inputs);
  const timeless = useSampleValue(() => sample.timeless);
  const drawing = useDrawing();
  useWantedThread();
  const mediaUrl = useCallback(
    (input: RecordId) => `${sample.project.api.inputUrl(sample.project.name, sample, input)}/media`,
    [sample],
  );
  const onMediaChange = useCallback(
    (listener: () => void) =>
      together(
        sample.document.reconnected.on(listener),
        sample.project.document.stale.on((topic) => topic === 'media' && listener()),
      ),
    [sample],
  );
  const align: StageProps['onAlign'] = (changes) => {
    const operations = changes.flatMap(({ input, utcStart }) => {
      const record = table.live('input', input);
      return record ? [update(record, { utcStart })] : [];
    });
    attempt(() => editor.apply('Align views', operations));
  };
  return (
    <>
      {drawing && <Toolbar />}
      <div className={styles.stage}>
        <Stage
          playback={playback}
          inputs={inputs}
          mediaUrl={mediaUrl}
          onMediaChange={onMediaChange}
          overlay={<CaptionOverlay />}
          onPicture={(input) => <Spots input={input.id} />}
          drawing={drawing}
          onRelink={project.can('manage') ? (input) => openDialog(<RelinkDialog input={input} />) : undefined}
          onAlign={project.can('manage') && sample.editable ? align : undefined}
        />
        <ReelBadge />
        <FollowFrame />
      </div>
      {timeless ? (
        <Bar role="toolbar" aria-label="Undo and redo" className={styles.underStill}>
          <ActionIcon action={undo} />
          <ActionIcon action={redo} />
        </Bar>
      ) : (
        <Transport playback={playback} />
      )}
    </>
  );
}
