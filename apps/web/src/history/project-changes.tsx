import type { ProjectDifference } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { capitalised, count, Hint, Row } from '../ui/index.ts';
import { ChangeList } from './change-list.tsx';
import { foldAdditions } from './fold-additions.ts';
import styles from './history.module.css';

type SampleDifference = ProjectDifference['samples'][number];

export interface ProjectChangesProps {
  difference: ProjectDifference;
  /** What to say of a sample that is on one side only. */
  states: Record<'added' | 'removed', string>;
  actions?: (sample: SampleDifference) => ReactNode;
}

const MOST_LINES = 12;

function SampleChanges({
  sample,
  states,
  actions,
}: { sample: SampleDifference } & Omit<ProjectChangesProps, 'difference'>): ReactNode {
  const [open, setOpen] = useState(false);
  const { id, state, summary, total } = sample;
  return (
    <details className={styles.sample} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <strong>{id}</strong>{' '}
        {state === 'changed' ? capitalised(summary) : `${states[state]}${total > 0 ? `: ${summary}` : ''}`}
      </summary>
      {open && total > 0 && <ChangeList difference={sample} />}
      {actions && <Row>{actions(sample)}</Row>}
    </details>
  );
}

export function ProjectChanges({ difference: { project, samples, total }, ...rest }: ProjectChangesProps): ReactNode {
  const lines = [...new Set(project)];
  const more =
    lines.length > MOST_LINES ? [`and ${count(lines.length - MOST_LINES, 'more change')} to the taxonomy`] : [];
  return (
    <>
      {lines.length > 0 && (
        <p className={styles.sample}>
          {capitalised([...foldAdditions(lines.slice(0, MOST_LINES)), ...more].join('; '))}
        </p>
      )}
      {samples.map((sample) => (
        <SampleChanges key={`${sample.key} ${sample.id}`} sample={sample} {...rest} />
      ))}
      {total > samples.length && <Hint>and {count(total - samples.length, 'more sample')}</Hint>}
    </>
  );
}
