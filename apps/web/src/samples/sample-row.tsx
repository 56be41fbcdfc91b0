import { type SampleEntry, STAGE_TITLES } from '@touchline/model';
import type { MouseEvent, ReactNode } from 'react';
import { Faces, peopleOf, useProjectPeers } from '../presence/people.tsx';
import { editAddress } from '../shell/addresses.ts';
import { Checkbox, count, Fill } from '../ui/index.ts';
import { StageIcon } from '../workflow/stage-icon.tsx';
import { useWorkspace } from '../workspace/context.ts';
import styles from './samples.module.css';

function summaryOf({ annotations, predictions }: SampleEntry): string {
  if (predictions === 0) return annotations > 0 ? count(annotations, 'annotation') : 'Unlabelled';
  if (annotations === 0) return count(predictions, 'prediction');
  return `${annotations.toLocaleString('en')} + ${count(predictions, 'prediction')}`;
}

export interface SampleRowProps {
  sample: SampleEntry;
  ticked: boolean;
  /** Absent for someone who can do nothing with a selection. */
  onTick?: (extend: boolean) => void;
  /** A removed sample does not open, so a click ticks it. */
  removed: boolean;
}

export function SampleRow({ sample, ticked, onTick, removed }: SampleRowProps): ReactNode {
  const { project, entry } = useWorkspace();
  const people = peopleOf(useProjectPeers().filter((peer) => peer.sample === sample.key));
  const summary = [summaryOf(sample), sample.assignees.map(({ name }) => name).join(', ')].filter(Boolean).join(' · ');
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (onTick && (event.shiftKey || removed)) onTick(event.shiftKey);
    else project.goTo(sample.id);
  };
  return (
    <>
      {onTick && (
        <Checkbox
          className={styles.tick}
          aria-label={`Select ${sample.id}`}
          checked={ticked}
          onChange={({ nativeEvent }) => onTick('shiftKey' in nativeEvent && nativeEvent.shiftKey === true)}
        />
      )}
      <a
        className={styles.row}
        href={editAddress({ project: project.name, sample: sample.id })}
        title={sample.id}
        aria-current={entry?.key === sample.key ? 'page' : undefined}
        onClick={open}
      >
        <StageIcon stage={sample.stage} />
        <span className={styles.name}>
          {/* Ids often differ only in their ending, so that is the part to keep. */}
          <bdi>{sample.id}</bdi>
        </span>
        <Faces people={people} />
        <Fill dim className={styles.summary} title={summary}>
          {summary}
        </Fill>
        <span className="sr-only">{STAGE_TITLES[sample.stage]}</span>
      </a>
    </>
  );
}
