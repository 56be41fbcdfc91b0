import { can } from '@touchline/model';
import type { ReactNode } from 'react';
import { Checkbox, Failure } from '../ui/index.ts';
import styles from './annotator-choice.module.css';
import { useMembers } from './use-members.ts';

export interface AnnotatorChoiceProps {
  /** Their ids, in the order of ticking. */
  people: readonly string[];
  onChange: (people: string[]) => void;
}

/** A box to tick for each member who may annotate. */
export function AnnotatorChoice({ people, onChange }: AnnotatorChoiceProps): ReactNode {
  const { data, error, refetch } = useMembers();
  if (!data && error) return <Failure title="The members cannot be listed" error={error} onRetry={refetch} />;
  const tick = (id: string, checked: boolean): void =>
    onChange(checked ? [...people, id] : people.filter((other) => other !== id));
  return (
    <fieldset className={styles.people} aria-label="People">
      {data
        ?.filter((member) => can(member, 'annotate'))
        .map(({ id, name }) => (
          <Checkbox key={id} checked={people.includes(id)} onChange={({ target }) => tick(id, target.checked)}>
            {name}
          </Checkbox>
        ))}
    </fieldset>
  );
}
