import * as z from 'zod';
import { Person } from './people-api.ts';
import { RecordId } from './record.ts';
import { Prose } from './sample.ts';
import { Millis, Time, WholeMillis } from './time.ts';

/* The bodies of the routes about comments and the inbox. */

const Fraction = z.number().min(0).max(1);

/** A point in an input's picture as it is shown, upright: fractions of its width and height, from the top left. */
export const Spot = z.object({ input: RecordId.max(400), x: Fraction, y: Fraction });
export type Spot = z.infer<typeof Spot>;

const CommentText = Prose.trim().min(1, 'is empty');

export const NewComment = z.object({
  /** Chosen by the sender, so that sending a comment twice stores it once. */
  id: z
    .string()
    .regex(/^[\w-]{8,64}$/)
    .optional(),
  /** `@` and a member's name mentions them. */
  text: CommentText,
  position_ms: WholeMillis.optional(),
  /** Makes it about the range from `position_ms` to here. */
  end_ms: WholeMillis.optional(),
  /** Makes it about a point in the picture at `position_ms`. */
  spot: Spot.optional(),
  /** The id of the annotation that it is about. */
  annotation: RecordId.max(400).optional(),
  /** The id of a comment in the thread that it answers. */
  reply_to: z.string().optional(),
});
export type NewComment = z.infer<typeof NewComment>;

export const Comment = z.object({
  id: z.string(),
  text: z.string(),
  author: Person,
  created_at: z.string(),
  /** Where it is pinned now. A comment on an annotation follows it. */
  position_ms: Millis.optional(),
  end_ms: Millis.optional(),
  spot: Spot.optional(),
  /** Where it was pinned, in the time of an input. */
  time: Time.optional(),
  annotation: z.string().optional(),
  /** The id of the first comment of its thread. */
  reply_to: z.string().optional(),
  /** Each with the name that the text calls them by. */
  mentions: z.array(Person).optional(),
  edited_at: z.string().optional(),
  /** Its author deleted it, and its text is empty. It is listed only as the first of a thread that has replies. */
  deleted: z.boolean().optional(),
  /** In a list: someone else wrote it, and the caller has not read it. */
  unread: z.boolean().optional(),
  /** On the first comment of a thread that is resolved. */
  resolved_at: z.string().optional(),
  resolved_by: Person.optional(),
});
export type Comment = z.infer<typeof Comment>;

export const CommentChange = z.object({ text: CommentText.optional(), resolved: z.boolean().optional() });
export type CommentChange = z.infer<typeof CommentChange>;

export const InboxThread = z.object({
  /** The id of its first comment. */
  id: z.string(),
  project: z.string(),
  /** The OSL id. */
  sample: z.string(),
  resolved: z.boolean(),
  /** Comments by others that the caller has not read. */
  unread: z.int(),
  mentioned: z.boolean(),
  /** The newest comment. Its text is cut at 300 characters. */
  last: Comment.pick({ id: true, text: true, author: true, created_at: true }),
});
export type InboxThread = z.infer<typeof InboxThread>;

export const Inbox = z.object({
  /** Unread comments in each project that has any, whatever was asked for. */
  unread: z.array(z.object({ project: z.string(), comments: z.int() })),
  /** A higher `limit` would give more threads. With a limit of 0 none are looked for. */
  more: z.boolean(),
  /** Unread ones first, then the newest first. */
  threads: z.array(InboxThread),
});
export type Inbox = z.infer<typeof Inbox>;
