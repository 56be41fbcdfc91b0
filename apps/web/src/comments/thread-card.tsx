import { canResolve } from '@touchline/model';
import { Check, RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { formatMoment, Hint, IconButton, Row } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { Anchor } from './anchor.tsx';
import styles from './comments.module.css';
import { Composer } from './composer.tsx';
import { visitThread } from './jump.ts';
import { useReading } from './reading.ts';
import { RemarkView, useChange } from './remark.tsx';
import type { Thread } from './threads.ts';

export function ThreadCard({ thread }: { thread: Thread }): ReactNode {
  const { first, replies, position, end, resolved } = thread;
  const sample = useSample();
  const { project } = sample;
  const open = useSampleValue(({ state }) => state.thread === first.id);
  const card = useRef<HTMLElement>(null);
  const change = useChange(first, (changed) => open && changed.resolved_at && sample.set({ thread: undefined }));
  useReading(card, thread);
  useEffect(() => {
    if (open) card.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  return (
    <article
      ref={card}
      data-row={first.id}
      aria-label={`Thread by ${first.author.name}`}
      aria-current={open}
      className={styles.thread}
    >
      <Row>
        <button type="button" className={styles.anchor} onClick={() => visitThread(sample, thread)}>
          <Anchor position={position} end={end} spot={first.spot} annotation={first.annotation} />
        </button>
        {!first.letter && canResolve({ id: project.me, role: project.role }, first) && (
          <IconButton
            small
            icon={resolved ? RotateCcw : Check}
            label={resolved ? 'Reopen' : 'Resolve'}
            onClick={() => change({ resolved: !resolved })}
          />
        )}
      </Row>
      {[first, ...replies].map((remark) => (
        <RemarkView key={remark.id} remark={remark} />
      ))}
      {first.resolved_at && (
        <Hint>
          Resolved by {first.resolved_by?.name}, {formatMoment(first.resolved_at)}
        </Hint>
      )}
      {project.can('comment') && <Composer thread={first.id} />}
    </article>
  );
}
