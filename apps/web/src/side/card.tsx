import { removeAnnotations } from '@touchline/document';
import { isPrediction, type SampleRecord } from '@touchline/model';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Flaws } from '../marks/flaws.tsx';
import { Verdict } from '../predictions/verdict.tsx';
import { SelectedBy } from '../presence/people.tsx';
import { attempt, classes, Fill, IconButton, Row } from '../ui/index.ts';
import { ReviewButtons, ReviewSign } from '../workflow/review-sign.tsx';
import { useSample, useSampleValue } from '../workspace/context.ts';
import styles from './side.module.css';

export interface CardProps {
  record: SampleRecord;
  /** What it is, in lower case: "caption". */
  noun: string;
  /** The controls of its first line. */
  head?: ReactNode;
  /** In their place, a text that fills the line. */
  lead?: ReactNode;
  /** Without a frame, for a card inside another. */
  bare?: boolean;
  children?: ReactNode;
}

/** One annotation in a list: selected by touching it, dashed while it is a prediction. */
export function Card({ record, noun, head, lead, bare, children }: CardProps): ReactNode {
  const sample = useSample();
  const selected = useSampleValue(({ state }) => state.selection.has(record.id));
  const predicted = isPrediction(record);
  const select = (event: { target: EventTarget; currentTarget: Element }): void => {
    const innermost = event.target instanceof Element && event.target.closest('article') === event.currentTarget;
    if (innermost && !selected) sample.select([record.id]);
  };
  return (
    <article
      aria-label={predicted ? `Predicted ${noun}` : noun}
      aria-current={selected}
      className={classes(styles.card, bare && styles.bare, predicted && styles.predicted)}
      onPointerDown={select}
      onFocus={select}
    >
      <Row className={styles.head}>
        {head}
        {lead ?? <Fill />}
        <SelectedBy id={record.id} />
        <ReviewSign id={record.id} />
        {selected && !predicted && <ReviewButtons record={record} />}
        {predicted && <Verdict record={record} />}
        {!predicted && sample.editable && (
          <IconButton
            small
            icon={Trash2}
            label={`Delete ${noun}`}
            onClick={() => attempt(() => removeAnnotations(sample.editor, [record.id]))}
          />
        )}
      </Row>
      <Flaws record={record} />
      {children}
    </article>
  );
}
