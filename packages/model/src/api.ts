import * as z from 'zod';
import { Limits } from './limits.ts';
import { Role } from './policy.ts';
import { RecordId } from './record.ts';
import { Prose } from './sample.ts';
import { Stage } from './stages.ts';
import { SampleSummary } from './summary.ts';
import { Millis, Time } from './time.ts';

/* The bodies of REST requests and replies, shared by the server and its clients. */

export const PersonName = Prose.trim()
  .min(1, 'is empty')
  .max(60, 'is longer than 60 characters')
  .refine((name) => !/\p{Control}/u.test(name), 'contains a control character');

export const Password = z.string().min(8, 'needs at least 8 characters').max(128, 'is longer than 128 characters');

export const Credentials = z.object({ name: PersonName, password: Password });
export type Credentials = z.infer<typeof Credentials>;

export const Person = z.object({ id: z.string(), name: z.string() });
export type Person = z.infer<typeof Person>;

export const ServerInfo = z.object({
  /** Of the web app. It changes with an upgrade. */
  build: z.string().optional(),
  /** The name of the OpenID Connect provider, if there is one. */
  provider: z.string().optional(),
});
export type ServerInfo = z.infer<typeof ServerInfo>;

export const Account = Person.extend({
  /** The operator's account, which manages every project. */
  owner: z.boolean(),
  has_password: z.boolean(),
  /** They can sign in through an OpenID Connect provider. */
  has_provider: z.boolean().optional(),
  /** The server's limits, so that an editor can refuse an edit before the server has to. */
  limits: Limits,
});
export type Account = z.infer<typeof Account>;

export const ProjectInfo = z.object({
  name: z.string(),
  /** The caller's role. */
  role: Role,
  samples: z.int(),
  /** The Yjs document with the header and the taxonomy. */
  document: z.string(),
});
export type ProjectInfo = z.infer<typeof ProjectInfo>;

export const SampleEntry = SampleSummary.extend({
  /** The OSL id. */
  id: z.string(),
  /** Never changes. `~` and the key names the sample in any route, whatever its id is. */
  key: z.string(),
  document: z.string(),
  // The defaults are for the answers that a browser kept from before there was a workflow.
  stage: Stage.default('todo'),
  assignees: z.array(Person).default([]),
});
export type SampleEntry = z.infer<typeof SampleEntry>;

/** A sample with its place in the project. */
export const SamplePlace = SampleEntry.extend({
  index: z.int(),
  previous: z.string().nullable(),
  next: z.string().nullable(),
  /** The caller's blind pass of it, until a reviewer ends that. */
  pass: z.object({ document: z.string(), finished: z.boolean() }).optional(),
});
export type SamplePlace = z.infer<typeof SamplePlace>;

export const SamplePage = z.object({
  total: z.int(),
  samples: z.array(SampleEntry),
  /** How many changes the project had had when this was read. */
  cut: z.int().default(0),
});
export type SamplePage = z.infer<typeof SamplePage>;

const WholeMillis = Millis.int();

export const NewEvent = z.looseObject({
  head: z.string().min(1),
  label: z.string().min(1),
  position_ms: WholeMillis,
  end_ms: WholeMillis.optional(),
  confidence_score: z.number().min(0).max(1).optional(),
});
export type NewEvent = z.infer<typeof NewEvent>;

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

export const Invite = z.object({
  id: z.string(),
  url: z.string(),
  role: Role,
  expires_at: z.string(),
  /** True while the server listens only on this computer, so that the link works nowhere else. */
  loopback_only: z.boolean(),
});
export type Invite = z.infer<typeof Invite>;

export const InviteInfo = z.object({ project: z.string(), role: Role, invited_by: z.string() });
export type InviteInfo = z.infer<typeof InviteInfo>;
