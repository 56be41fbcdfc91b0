import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { CommentApi, type InboxView } from '@touchline/client';
import type { Inbox } from '@touchline/model';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { useVisit } from '../account/signed-in.tsx';
import { count } from '../ui/index.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import styles from './inbox.module.css';

/** The list of projects has no socket to be told on. */
const ASK_EVERY_MS = 10_000;

export const useInboxOpen = create<boolean>(() => false);

/** The threads of all my projects. An open project's socket says when they change. */
export function useInbox(project: OpenProject | undefined, show: InboxView = 'all', limit = 0): UseQueryResult<Inbox> {
  const { api, account } = useVisit();
  return useQuery({
    queryKey: project?.queryKey('inbox', show, limit) ?? [account.id, 'inbox', show, limit],
    queryFn: () => new CommentApi(api).inbox({ show, limit }),
    refetchInterval: project ? false : ASK_EVERY_MS,
    placeholderData: keepPreviousData,
  });
}

export function UnreadCount({ comments }: { comments: number }): ReactNode {
  if (comments === 0) return null;
  return (
    <span role="img" aria-label={count(comments, 'unread comment')} className={styles.unread}>
      {comments > 99 ? '99+' : comments}
    </span>
  );
}

export function UnreadIn({ project }: { project: string }): ReactNode {
  const { data } = useInbox(undefined);
  return <UnreadCount comments={data?.unread.find((entry) => entry.project === project)?.comments ?? 0} />;
}
