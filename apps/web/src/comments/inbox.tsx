import { useQueryClient } from '@tanstack/react-query';
import { CommentApi, type InboxView } from '@touchline/client';
import type { InboxThread } from '@touchline/model';
import { AtSign, CheckCheck, Inbox } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import {
  attempt,
  Bar,
  Button,
  Failure,
  Fill,
  formatMoment,
  IconButton,
  Loading,
  Notice,
  Popover,
  Row,
} from '../ui/index.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import styles from './inbox.module.css';
import { jumpTo, threadAddress } from './jump.ts';
import { UnreadCount, useInbox, useInboxOpen } from './unread.tsx';

const PAGE = 50;
const MOST = 1000;
const VIEWS: readonly { view: InboxView; title: string; empty: string }[] = [
  { view: 'all', title: 'All', empty: 'Open threads from all your projects appear here.' },
  { view: 'mine', title: 'For me', empty: 'Threads that mention you, or that you wrote in, appear here.' },
  { view: 'unread', title: 'Unread', empty: 'You have read everything.' },
];

function Entry({ thread, project }: { thread: InboxThread; project: OpenProject | undefined }): ReactNode {
  const { last, unread, mentioned, resolved } = thread;
  const here = thread.project === project?.name;
  const jump = (event: MouseEvent): void => {
    if (!here || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    useInboxOpen.setState(false, true);
    jumpTo(project, thread);
  };
  return (
    <a href={threadAddress(thread)} className={styles.entry} data-unread={unread > 0} onClick={jump}>
      <Row>
        <Fill dim>
          {here ? thread.sample : `${thread.project} › ${thread.sample}`}
          {resolved && ' · resolved'}
        </Fill>
        {mentioned && <AtSign role="img" aria-label="Mentions you" />}
        <time dateTime={last.created_at}>{formatMoment(last.created_at)}</time>
        <UnreadCount comments={unread} />
      </Row>
      <p>
        <strong>
          <bdi>{last.author.name}</bdi>
        </strong>{' '}
        <bdi>{last.text}</bdi>
      </p>
    </a>
  );
}

function Threads({ project }: { project: OpenProject | undefined }): ReactNode {
  const { api } = useVisit();
  const queries = useQueryClient();
  const [show, setShow] = useState<InboxView>('all');
  const [limit, setLimit] = useState(PAGE);
  const { data, error, refetch } = useInbox(project, show, limit);
  const readAll = async (): Promise<void> => {
    await new CommentApi(api).markRead();
    await queries.invalidateQueries({
      predicate: ({ queryKey }) => queryKey.includes('inbox') || queryKey.includes('comments'),
    });
  };
  return (
    <>
      <Bar>
        {VIEWS.map(({ view, title }) => (
          <Button
            key={view}
            variant={view === show ? 'secondary' : 'ghost'}
            aria-pressed={view === show}
            onClick={() => setShow(view)}
          >
            {title}
          </Button>
        ))}
        <Fill />
        <Button variant="ghost" icon={CheckCheck} disabled={!data?.unread.length} onClick={() => attempt(readAll)}>
          Mark all read
        </Button>
      </Bar>
      <div className={styles.entries}>
        {error && <Failure title="The inbox cannot be read" error={error} onRetry={refetch} />}
        {!data && !error && <Loading>Reading the inbox…</Loading>}
        {!error && data?.threads.length === 0 && (
          <Notice icon={Inbox} title="Nothing here">
            {VIEWS.find(({ view }) => view === show)?.empty}
          </Notice>
        )}
        {!error && data?.threads.map((thread) => <Entry key={thread.id} thread={thread} project={project} />)}
        {data?.more && limit < MOST && (
          <Button variant="ghost" onClick={() => setLimit(limit + PAGE)}>
            Show more
          </Button>
        )}
      </div>
    </>
  );
}

export function InboxButton({ project }: { project?: OpenProject }): ReactNode {
  const open = useInboxOpen();
  const unread = useInbox(project).data?.unread.reduce((sum, { comments }) => sum + comments, 0) ?? 0;
  return (
    <span className={styles.button}>
      <Popover
        label="Inbox"
        className={styles.inbox}
        trigger={<IconButton icon={Inbox} label="Inbox" />}
        open={open}
        onOpenChange={(next) => useInboxOpen.setState(next, true)}
      >
        <Threads project={project} />
      </Popover>
      <UnreadCount comments={unread} />
    </span>
  );
}
