import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ImportTarget } from '@touchline/model';
import { type ReactNode, useId, useState } from 'react';
import { Fill, Heading, Input, Row } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import styles from './dataset.module.css';

const SUGGESTED = 50;

const REASONS: Record<NonNullable<ImportTarget['by']>, string> = {
  choice: 'Your choice',
  id: 'Same id',
  former_id: 'Its earlier id',
  media: 'Same media',
  name: 'Similar name',
  content: 'Same annotations',
  only_sample: 'The only sample',
};

function TargetRow({ target, onChoose }: { target: ImportTarget; onChoose: (sample: string) => void }): ReactNode {
  const { project } = useWorkspace();
  const list = useId();
  const [typed, setTyped] = useState<string>();
  const { data } = useQuery({
    queryKey: project.queryKey('samples', 'targets', typed),
    queryFn: () => project.api.samples(project.name, { search: typed, limit: SUGGESTED }),
    placeholderData: keepPreviousData,
  });
  const ids = data?.samples.map(({ id }) => id) ?? [];
  const settle = (): void => {
    if (typed !== undefined) onChoose(typed);
  };
  return (
    <Row>
      <Fill title={target.from}>{target.from}</Fill>
      <Input
        className={styles.target}
        aria-label={`Sample for ${target.from}`}
        list={list}
        placeholder="A new sample"
        value={typed ?? target.sample ?? ''}
        onChange={({ target: { value } }) => {
          setTyped(value);
          if (value === '' || ids.includes(value)) onChoose(value);
        }}
        onBlur={settle}
        onKeyDown={(event) => {
          // Enter would import what the preview showed before this choice.
          if (event.key !== 'Enter') return;
          event.preventDefault();
          settle();
        }}
      />
      <datalist id={list}>
        {ids.map((id) => (
          <option key={id} value={id} />
        ))}
      </datalist>
      <small className={styles.reason}>{target.by ? REASONS[target.by] : 'No match'}</small>
    </Row>
  );
}

/** Which of the project's samples each of the file's goes to. Choosing none makes it a new sample. */
export function ImportTargets({
  targets,
  onChoose,
}: {
  targets: readonly ImportTarget[];
  onChoose: (from: string, sample: string) => void;
}): ReactNode {
  if (targets.length === 0) return null;
  return (
    <section aria-label="Where it goes" className={styles.targets}>
      <Heading>Where it goes</Heading>
      {targets.map((target) => (
        <TargetRow key={target.from} target={target} onChoose={(sample) => onChoose(target.from, sample)} />
      ))}
    </section>
  );
}
