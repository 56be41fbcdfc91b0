import type { Comment } from '@touchline/model';
import { MessageSquare } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Avatar } from '../presence/avatar.tsx';
import { usePersonColor } from '../presence/colors.ts';
import { Failure, formatMoment, Keys, Loading, Notice, Row } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { openThread } from './actions.ts';
import { Anchor } from './anchor.tsx';
import styles from './comments.module.css';
import { Composer } from './composer.tsx';
import { type Thread, useComments, useThreads } from './threads.ts';

function Remark({ comment: { author, created_at, text } }: { comment: Comment }): ReactNode {
  const colorOf = usePersonColor();
  return (
    <div className={styles.remark}>
      <Row>
        <Avatar small person={author} color={colorOf(author.id)} />
        <strong>{author.name}</strong>
        <time dateTime={created_at}>{formatMoment(created_at)}</time>
      </Row>
      <p dir="auto">{text}</p>
    </div>
  );
}

function ThreadCard({ thread: { first, replies, position } }: { thread: Thread }): ReactNode {
  const sample = useSample();
  const open = useSampleValue(({ state }) => state.thread === first.id);
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (open) card.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  const visit = (): void => {
    openThread(sample, first.id, position);
    sample.select(first.annotation === undefined ? [] : [first.annotation]);
  };
  return (
    <article ref={card} aria-label={`Thread by ${first.author.name}`} aria-current={open} className={styles.thread}>
      <button type="button" className={styles.anchor} onClick={visit}>
        <Anchor position={position} annotation={first.annotation} />
      </button>
      {[first, ...replies].map((comment) => (
        <Remark key={comment.id} comment={comment} />
      ))}
      {sample.project.can('comment') && <Composer thread={first.id} />}
    </article>
  );
}

export function CommentCount(): ReactNode {
  const { length } = useThreads();
  return length > 0 && <span className={styles.count}>{length}</span>;
}

export function CommentsPanel(): ReactNode {
  const allowed = useSample().project.can('comment');
  const { data, error, refetch } = useComments();
  const threads = useThreads();
  return (
    <>
      {!data && error && <Failure title="The comments cannot be read" error={error} onRetry={refetch} />}
      {!data && !error && <Loading>Reading comments…</Loading>}
      {data?.length === 0 && (
        <Notice icon={MessageSquare} title="No comments yet">
          {allowed ? (
            <>
              Press <Keys chord="Ctrl+M" /> to pin one to this moment, or to what you have selected.
            </>
          ) : (
            'They appear here as people write them.'
          )}
        </Notice>
      )}
      {threads.length > 0 && (
        <div className={styles.threads}>
          {threads.map((thread) => (
            <ThreadCard key={thread.first.id} thread={thread} />
          ))}
        </div>
      )}
      {allowed && <Composer />}
    </>
  );
}
