import * as z from 'zod';
import { Person, PersonName } from './api.ts';
import { Role } from './policy.ts';

/* The bodies of the routes about members, invites, tokens and password resets. */

export const MemberInfo = Person.extend({
  role: Role,
  /** The operator's account, which manages every project. */
  owner: z.boolean(),
});
export type MemberInfo = z.infer<typeof MemberInfo>;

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
