import * as z from 'zod';
import { Limits } from './limits.ts';
import { Role } from './policy.ts';
import { Prose } from './sample.ts';

/* The bodies of the routes about accounts, members, invites, tokens and password resets. */

export const PersonName = Prose.trim()
  .min(1, 'is empty')
  .max(60, 'is longer than 60 characters')
  .refine((name) => !/\p{Control}/u.test(name), 'contains a control character');

export const Password = z.string().min(8, 'needs at least 8 characters').max(128, 'is longer than 128 characters');

export const Credentials = z.object({ name: PersonName, password: Password });
export type Credentials = z.infer<typeof Credentials>;

export const Person = z.object({ id: z.string(), name: z.string() });
export type Person = z.infer<typeof Person>;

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

export const MemberInfo = Person.extend({
  role: Role,
  /** The operator's account, which manages every project. */
  owner: z.boolean(),
});
export type MemberInfo = z.infer<typeof MemberInfo>;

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

export const PendingInvite = z.object({
  id: z.string(),
  role: Role,
  invited_by: Person,
  expires_at: z.string(),
  /** How many people have joined with it. */
  uses: z.int(),
});
export type PendingInvite = z.infer<typeof PendingInvite>;

export const NewToken = z.object({
  name: PersonName,
  project: z.string(),
  /** The most that it may do. Without one, the caller's role. */
  role: Role.optional(),
});
export type NewToken = z.infer<typeof NewToken>;

export const TokenInfo = z.object({
  id: z.string(),
  name: z.string().optional(),
  holder: Person,
  project: z.string(),
  /** The most that it may do. It never does more than its holder may now. */
  role: Role,
  created_at: z.string(),
  /** To the minute. */
  last_used_at: z.string().optional(),
});
export type TokenInfo = z.infer<typeof TokenInfo>;

/** The only time that the token itself is shown. */
export const CreatedToken = TokenInfo.extend({ token: z.string() });
export type CreatedToken = z.infer<typeof CreatedToken>;

export const ResetLink = z.object({ url: z.string(), expires_at: z.string() });
export type ResetLink = z.infer<typeof ResetLink>;

export const ResetInfo = z.object({ name: z.string() });
export type ResetInfo = z.infer<typeof ResetInfo>;
