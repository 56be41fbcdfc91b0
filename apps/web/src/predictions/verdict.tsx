import type { AnyRecord } from '@touchline/model';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { confidenceOf } from '../marks/filter.ts';
import { attempt, IconButton } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import styles from './predictions.module.css';
import { settle } from './review.ts';

/** A prediction's confidence, and the two things to do about it. */
export function Verdict({ record, tabIndex }: { record: AnyRecord; tabIndex?: number }): ReactNode {
  const sample = useSample();
  const decide = (verdict: 'confirm' | 'reject') => (): void => attempt(() => settle(sample, verdict, [record]));
  return (
    <span className={styles.verdict}>
      <span className={styles.confidence} title="A prediction, and its confidence">
        <span className="sr-only">predicted, </span>
        {confidenceOf(record)?.toFixed(2)}
      </span>
      {sample.editable && (
        <>
          <IconButton
            small
            icon={Check}
            label="Confirm"
            chord="Enter"
            tabIndex={tabIndex}
            onClick={decide('confirm')}
          />
          <IconButton small icon={X} label="Reject" chord="Delete" tabIndex={tabIndex} onClick={decide('reject')} />
        </>
      )}
    </span>
  );
}
