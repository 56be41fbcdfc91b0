import type { AnyRecord, RecordId, VerdictKind } from '@touchline/model';
import { Check, Flag, FlagOff, type LucideIcon, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionIcon } from '../actions/controls.tsx';
import { attempt, type IconButtonProps } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { acceptSelection, flagSelection } from './actions.tsx';
import { isReviewable, judge } from './judging.ts';
import type { Review } from './verdicts.ts';
import styles from './workflow.module.css';

const SIGNS: Record<Review, { icon: LucideIcon; color: string; words: string }> = {
  accepted: { icon: Check, color: 'var(--ok)', words: 'Accepted' },
  flagged: { icon: Flag, color: 'var(--danger)', words: 'Flagged' },
  'stale-accepted': { icon: RotateCcw, color: 'var(--text-dim)', words: 'Changed since it was accepted' },
  'stale-flagged': { icon: FlagOff, color: 'var(--text-dim)', words: 'Changed since it was flagged' },
};

/** A reviewer's verdict on an annotation, if there is one. */
export function ReviewSign({ id }: { id: RecordId }): ReactNode {
  const review = useSampleValue(({ verdicts }) => verdicts.reviewOf(id));
  const author = useSampleValue(({ verdicts }) => verdicts.get(id)?.author?.name);
  if (!review) return null;
  const { icon: Icon, color, words } = SIGNS[review];
  const text = author === undefined ? words : `${words} by ${author}`;
  return (
    <span role="img" aria-label={text} title={text} className={styles.sign} style={{ color }}>
      <Icon aria-hidden />
    </span>
  );
}

/** For reviewers, while the sample is in review; the keys work at any time. They judge one record or, without it, the selection. */
export function ReviewButtons({ record }: { record?: AnyRecord }): ReactNode {
  const sample = useSample();
  const stage = useSampleValue(({ state }) => state.stage);
  if (stage !== 'in_review' || !isReviewable(sample) || !sample.project.can('review')) return null;
  const own = (verdict: VerdictKind, label: string): Partial<IconButtonProps> | undefined =>
    record && { label, disabled: false, onClick: () => attempt(() => judge(sample, verdict, [record])) };
  return (
    <>
      <ActionIcon small action={acceptSelection} {...own('accepted', 'Accept')} />
      <ActionIcon small action={flagSelection} {...own('flagged', 'Flag')} />
    </>
  );
}
