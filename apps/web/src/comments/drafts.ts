import { Signal } from '@touchline/client';
import { readMessage } from '@touchline/document';
import { Millis, Spot } from '@touchline/model';
import * as z from 'zod';
import { useWatch } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** A comment that is still being written. */
const Draft = z.object({
  id: z.string(),
  text: z.string(),
  position_ms: Millis.optional(),
  end_ms: Millis.optional(),
  spot: Spot.optional(),
  annotation: z.string().optional(),
});
export type Draft = z.infer<typeof Draft>;

const drafts = new Map<string, Draft | undefined>();
const changed = new Signal();

function read(key: string): Draft | undefined {
  try {
    return readMessage(Draft, localStorage.getItem(key) ?? 'null');
  } catch (error) {
    console.warn('Touchline cannot read a draft', error);
    return undefined;
  }
}

function current(key: string): Draft | undefined {
  if (!drafts.has(key)) drafts.set(key, read(key));
  return drafts.get(key);
}

/** The draft of a new thread, or of a reply. It outlives its tab, its sample being closed, and a reload. */
export function useDraft(sample: OpenSample, thread = 'new'): [Draft | undefined, (draft: Draft | undefined) => void] {
  const key = `touchline:draft:1:${sample.project.me}:${sample.key}:${thread}`;
  const keep = (next: Draft | undefined): void => {
    drafts.set(key, next);
    changed.emit();
    try {
      if (next) localStorage.setItem(key, JSON.stringify(next));
      else localStorage.removeItem(key);
    } catch (error) {
      console.warn('Touchline cannot keep a draft', error);
    }
  };
  return [useWatch(changed, () => current(key)), keep];
}
