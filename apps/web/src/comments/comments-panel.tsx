import { CircleCheck, EyeOff, MessageSquare } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Bar, Checkbox, count, Failure, Fill, Keys, Loading, Notice } from '../ui/index.ts';
import { useTypedRow } from '../ui/typed-row.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import styles from './comments.module.css';
import { Composer } from './composer.tsx';
import { ThreadCard } from './thread-card.tsx';
import { useComments, useThreads } from './threads.ts';

export function CommentCount(): ReactNode {
  const { length } = useThreads().filter(({ resolved }) => !resolved);
  return length > 0 && <span className={styles.count}>{length}</span>;
}

export function CommentsPanel(): ReactNode {
  const { project, isMain } = useSample();
  const allowed = project.can('comment');
  const { data, error, refetch } = useComments();
  const threads = useThreads();
  const current = useSampleValue(({ state }) => state.thread);
  const scroller = useRef<HTMLDivElement>(null);
  const typedIn = useTypedRow(scroller);
  const [all, setAll] = useState(false);
  const resolved = threads.filter((thread) => thread.resolved).length;
  const shown = threads.filter((thread) => all || !thread.resolved || [current, typedIn].includes(thread.first.id));
  if (!isMain) {
    return (
      <Notice icon={EyeOff} title="Comments are off in a blind pass">
        They could tell you what the others saw.
      </Notice>
    );
  }
  return (
    <>
      {resolved > 0 && (
        <Bar>
          <Fill dim>{count(threads.length - resolved, 'open thread')}</Fill>
          <Checkbox checked={all} onChange={(event) => setAll(event.target.checked)}>
            Show {resolved} resolved
          </Checkbox>
        </Bar>
      )}
      {!data && error && <Failure title="The comments cannot be read" error={error} onRetry={refetch} />}
      {!data && !error && <Loading>Reading comments…</Loading>}
      {data && threads.length === 0 && (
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
      {resolved > 0 && shown.length === 0 && <Notice icon={CircleCheck} title="Every thread is resolved" />}
      {shown.length > 0 && (
        <div ref={scroller} className={styles.threads}>
          {shown.map((thread) => (
            <ThreadCard key={thread.first.id} thread={thread} />
          ))}
        </div>
      )}
      {allowed && <Composer />}
    </>
  );
}
