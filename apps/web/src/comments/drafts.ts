import { Millis } from '@touchline/model';
import { useState } from 'react';
import * as z from 'zod';

/** A comment that has not been sent. Its id is fixed from the first letter, so that sending twice stores it once. */
const Draft = z.object({
  id: z.string(),
  text: z.string(),
  position_ms: Millis.optional(),
  annotation: z.string().optional(),
});
export type Draft = z.infer<typeof Draft>;

function read(key: string): Draft | undefined {
  try {
    return Draft.safeParse(JSON.parse(localStorage.getItem(key) ?? 'null')).data;
  } catch (error) {
    console.warn('Touchline cannot read a draft', error);
    return undefined;
  }
}

/** A draft that outlives its tab, its sample being closed, and a reload. */
export function useDraft(...name: string[]): [Draft | undefined, (draft: Draft | undefined) => void] {
  const key = `touchline:draft:1:${name.join(':')}`;
  const [draft, setDraft] = useState(() => read(key));
  const keep = (next: Draft | undefined): void => {
    setDraft(next);
    try {
      if (next) localStorage.setItem(key, JSON.stringify(next));
      else localStorage.removeItem(key);
    } catch (error) {
      console.warn('Touchline cannot keep a draft', error);
    }
  };
  return [draft, keep];
}
