import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { Comment, type Millis } from '@touchline/model';
import { useMemo } from 'react';
import { isTimed } from '../marks/mark.ts';
import { remembered } from '../shell/remembered.ts';
import type { Pin } from '../timeline/scene.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

export interface Thread {
  first: Comment;
  replies: Comment[];
  /** Unset for a thread about the sample as a whole. */
  position: Millis | undefined;
}

export function commentsKey({ project, key }: OpenSample): unknown[] {
  return project.queryKey('comments', key);
}

export function useComments(): UseQueryResult<Comment[]> {
  const sample = useSample();
  const { api, name } = sample.project;
  return useQuery({
    queryKey: commentsKey(sample),
    queryFn: remembered(Comment.array(), () => api.comments(name, sample)),
    // The server says when they change, but only while the sample is open.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** A comment on an annotation goes where that goes. */
function positionOf({ table, playback }: OpenSample, comment: Comment): Millis | undefined {
  const record = comment.annotation === undefined ? undefined : table.get(comment.annotation);
  const time = (isTimed(record) ? record.time : undefined) ?? comment.time;
  return time ? playback.clock.position(time) : comment.position_ms;
}

/** Those about the whole sample first, then in time order. */
export function useThreads(): Thread[] {
  const sample = useSample();
  const { data } = useComments();
  const firsts = (data ?? []).filter((comment) => comment.reply_to === undefined);
  const positions = useSampleValue(() => firsts.map((first) => positionOf(sample, first)).join());
  return useMemo(() => {
    const replies = Map.groupBy(data ?? [], (comment) => comment.reply_to);
    const rank = ({ position }: Thread): number => position ?? -Number.MAX_VALUE;
    return (replies.get(undefined) ?? [])
      .map((first) => ({ first, replies: replies.get(first.id) ?? [], position: positionOf(sample, first) }))
      .sort((a, b) => rank(a) - rank(b));
  }, [sample, data, positions]);
}

export function usePins(): Pin[] {
  const threads = useThreads();
  return useMemo(
    () =>
      threads.flatMap(({ first, replies, position }) => {
        const text = `${first.author.name}: ${first.text}`;
        return position === undefined ? [] : [{ id: first.id, start: position, size: replies.length + 1, text }];
      }),
    [threads],
  );
}
