import { CommentApi } from '@touchline/client';
import { type RefObject, useEffect } from 'react';
import { useSample } from '../workspace/context.ts';
import type { Thread } from './threads.ts';

/** A thread that is only scrolled past has not been read. */
const READ_AFTER_MS = 700;

/** Tells the server that a thread is read, once it has been on screen for a moment in a tab that is in front. */
export function useReading(card: RefObject<HTMLElement | null>, { first, replies }: Thread): void {
  const { api } = useSample().project;
  const newest = [first, ...replies].findLast(({ unread }) => unread);
  useEffect(() => {
    if (!newest || !card.current) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let inView = false;
    const markRead = (): void => {
      stop();
      new CommentApi(api).markRead([newest.id]).catch((error) => console.warn('The thread stays unread', error));
    };
    const look = (): void => {
      clearTimeout(timer);
      if (inView && !document.hidden) timer = setTimeout(markRead, READ_AFTER_MS);
    };
    const observer = new IntersectionObserver((entries) => {
      inView = entries.at(-1)?.isIntersecting ?? false;
      look();
    });
    const stop = (): void => {
      clearTimeout(timer);
      observer.disconnect();
      document.removeEventListener('visibilitychange', look);
    };
    observer.observe(card.current);
    document.addEventListener('visibilitychange', look);
    return stop;
  }, [api, card, newest]);
}
