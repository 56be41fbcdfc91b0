import type { SampleEntry } from '@touchline/model';
import { Circle, CircleCheck, Sparkles } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Faces, peopleOf, useProjectPeers } from '../presence/people.tsx';
import { editAddress } from '../shell/addresses.ts';
import { count, Fill } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import styles from './samples.module.css';

function summaryOf({ annotations, predictions }: SampleEntry): string {
  const parts = [
    annotations > 0 && count(annotations, 'annotation'),
    predictions > 0 && count(predictions, 'prediction'),
  ];
  return parts.filter(Boolean).join(' · ') || 'Unlabelled';
}

export function SampleRow({ sample }: { sample: SampleEntry }): ReactNode {
  const { project, entry } = useWorkspace();
  const people = peopleOf(useProjectPeers().filter((peer) => peer.sample === sample.key));
  const Icon = sample.predictions > 0 ? Sparkles : sample.annotations > 0 ? CircleCheck : Circle;
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    project.goTo(sample.id);
  };
  return (
    <a
      className={styles.row}
      href={editAddress({ project: project.name, sample: sample.id })}
      title={sample.id}
      aria-current={entry?.key === sample.key ? 'page' : undefined}
      onClick={open}
    >
      <Icon aria-hidden />
      <span className={styles.name}>
        {/* Ids often differ only in their ending, so that is the part to keep. */}
        <bdi>{sample.id}</bdi>
      </span>
      <Faces people={people} />
      <Fill dim className={styles.summary}>
        {summaryOf(sample)}
      </Fill>
    </a>
  );
}
