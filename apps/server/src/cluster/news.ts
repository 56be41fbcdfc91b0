import { Topic } from '@touchline/document';
import { Person } from '@touchline/model';
import * as z from 'zod';

/** What servers tell each other. None of it is the only record of anything, and what is not understood is ignored. */
export const News = z.discriminatedUnion('type', [
  z.object({ type: z.literal('alive') }),
  /** There is more in a project's log or, without one, in any. */
  z.object({ type: z.literal('logged'), project: z.string().optional() }),
  z.object({ type: z.literal('changed'), document: z.string(), topic: Topic }),
  z.object({ type: z.literal('changed-for'), people: z.array(z.string()), topic: Topic }),
  z.object({ type: z.literal('called'), document: z.string(), by: Person }),
  /** These two go on a document's own channel. `update` is Yjs awareness, in base64. */
  z.object({ type: z.literal('presence'), update: z.string() }),
  z.object({ type: z.literal('who-is-there') }),
]);
export type News = z.infer<typeof News>;

export type Notice = Extract<News, { type: 'logged' | 'changed' | 'changed-for' | 'called' }>;
