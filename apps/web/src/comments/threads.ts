import { type QueryClient, type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Letter } from '@touchline/client';
import { Comment, type Millis, type Person, type Span } from '@touchline/model';
import { useEffect, useMemo } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { isTimed } from '../marks/mark.ts';
import { remembered } from '../shell/remembered.ts';
import { useWatch } from '../shell/watch.ts';
import type { Pin } from '../timeline/scene.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** A comment of the server's, or one of mine that is on its way there. */
export interface Remark extends Comment {
  letter?: Letter;
}

export interface Thread {
  first: Remark;
  replies: Remark[];
  /** Unset for a thread about the sample as a whole. */
  position: Millis | undefined;
  end: Millis | undefined;
  resolved: boolean;
}

export function commentsKey({ project, key }: OpenSample): unknown[] {
  return project.queryKey('comments', key);
}

/** Shows the server's answer at once, ahead of the list that it will send. */
export function showComment(queries: QueryClient, sample: OpenSample, comment: Comment): void {
  queries.setQueryData<Comment[]>(commentsKey(sample), (all) =>
    all?.some(({ id }) => id === comment.id)
      ? all.map((old) => (old.id === comment.id ? comment : old))
      : all && [...all, comment],
  );
}

export function useComments(): UseQueryResult<Comment[]> {
  const sample = useSample();
  const { api, name } = sample.project;
  return useQuery({
    queryKey: commentsKey(sample),
    queryFn: remembered(Comment.array(), () => api.comments(name, sample)),
    enabled: sample.isMain,
    // The server says when they change, but only while the sample is open.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

function remarkOf(letter: Letter, { id, name }: Person): Remark {
  return { ...letter.comment, author: { id, name }, created_at: new Date(letter.written).toISOString(), letter };
}

function useRemarks(): Remark[] {
  const sample = useSample();
  const queries = useQueryClient();
  const { outbox, account } = useVisit();
  const { data } = useComments();
  const letters = useWatch(outbox.changed, () => outbox.letters);
  useEffect(
    () =>
      outbox.delivered.on(
        ({ letter, comment }) => letter.sample === sample.key && showComment(queries, sample, comment),
      ),
    [outbox, queries, sample],
  );
  return useMemo(() => {
    // They would tell someone who makes a blind pass where the others saw something.
    if (!sample.isMain) return [];
    const waiting = letters.filter(
      (one) => one.sample === sample.key && !data?.some(({ id }) => id === one.comment.id),
    );
    return [...(data ?? []), ...waiting.map((letter) => remarkOf(letter, account))];
  }, [data, letters, sample, account]);
}

/** A comment on an annotation goes where that goes. */
function spanOf({ table, playback }: OpenSample, comment: Comment): Partial<Span> {
  const record = comment.annotation === undefined ? undefined : table.get(comment.annotation);
  const time = (isTimed(record) ? record.time : undefined) ?? comment.time;
  return time ? playback.clock.span(time) : { start: comment.position_ms, end: comment.end_ms };
}

/** Those about the whole sample first, then in time order. */
export function useThreads(): Thread[] {
  const sample = useSample();
  const remarks = useRemarks();
  const firsts = remarks.filter((comment) => comment.reply_to === undefined);
  const spans = useSampleValue(() => JSON.stringify(firsts.map((first) => spanOf(sample, first))));
  return useMemo(() => {
    const replies = Map.groupBy(remarks, (comment) => comment.reply_to);
    const rank = ({ position }: Thread): number => position ?? -Number.MAX_VALUE;
    return (replies.get(undefined) ?? [])
      .map((first) => {
        const { start: position, end } = spanOf(sample, first);
        return {
          first,
          replies: replies.get(first.id) ?? [],
          position,
          end,
          resolved: first.resolved_at !== undefined,
        };
      })
      .sort((a, b) => rank(a) - rank(b));
  }, [sample, remarks, spans]);
}

export function usePins(): Pin[] {
  const threads = useThreads();
  return useMemo(
    () =>
      threads.flatMap(({ first, replies, position: start, end, resolved }) => {
        const text = first.deleted ? 'A deleted comment' : `${first.author.name}: ${first.text}`;
        return start === undefined ? [] : [{ id: first.id, start, end, resolved, size: replies.length + 1, text }];
      }),
    [threads],
  );
}
