import * as z from 'zod';
import { type DocumentAddress, MAIN_LAYER, mainAddress } from './document-name.ts';
import { quote, UserError } from './errors.ts';
import { Person } from './people-api.ts';
import { can, type Role } from './policy.ts';

/** One person's labelling of a sample, made without seeing the others'. */
export const Pass = z.object({
  person: Person,
  finished: z.boolean().describe('Its author says that it is complete'),
  closed: z.boolean().describe('A reviewer has ended it'),
});
export type Pass = z.infer<typeof Pass>;

export const PassState = z.enum(['open', 'finished', 'closed']);
export type PassState = z.infer<typeof PassState>;

export function passState({ finished, closed }: Pass): PassState {
  return closed ? 'closed' : finished ? 'finished' : 'open';
}

export const SamplePasses = z.object({
  passes: z.array(Pass.extend({ document: z.string().optional().describe('Only where the caller may read it') })),
  dismissed: z.array(z.string()).describe('What a reviewer has left out of the result'),
});
export type SamplePasses = z.infer<typeof SamplePasses>;

export const PassPage = z.object({
  total: z.int(),
  samples: z.array(z.object({ id: z.string(), key: z.string(), passes: z.array(Pass) })),
});
export type PassPage = z.infer<typeof PassPage>;

export const ConsensusTaken = z.object({
  accepted: z.int().describe('How many annotations were taken in'),
  samples: z.int().describe('Into how many samples'),
  kept: z.int().describe('Agreed ones that stay out, because someone has decided otherwise since the passes ended'),
});
export type ConsensusTaken = z.infer<typeof ConsensusTaken>;

export const DEFAULT_TOLERANCE_MS = 1000;
export const Tolerance = z.coerce.number().int().min(0).max(60_000);

const PASS_LAYER = 'pass_';

export function passAddress(
  project: { id: string; generation: number },
  sample: string,
  person: string,
): DocumentAddress {
  return { ...mainAddress(project, sample), layer: PASS_LAYER + person };
}

/** Whose pass a document is, if it is one. */
export function passAuthor({ layer }: DocumentAddress): string | undefined {
  return layer !== MAIN_LAYER && layer.startsWith(PASS_LAYER) ? layer.slice(PASS_LAYER.length) : undefined;
}

interface Reader {
  person: { id: string };
  role: Role;
}

/** Reviewers see every pass, except while they are making one of the same sample. */
export function canComparePasses(reader: Reader, passes: readonly Pass[]): boolean {
  return can(reader, 'review') && !passes.some(({ person, closed }) => person.id === reader.person.id && !closed);
}

/** The role that someone has in one person's pass. Its author only annotates it, and nobody else changes it. */
export function roleInPass(reader: Reader, author: string, passes: readonly Pass[]): Role {
  const own = author === reader.person.id;
  if (!own && !canComparePasses(reader, passes)) {
    throw new UserError('forbidden', 'Other people’s blind passes are shown only to reviewers who are not making one');
  }
  if (!passes.some(({ person }) => person.id === author)) {
    throw new UserError('not-found', `The person with the id ${quote(author)} has no blind pass of this sample`);
  }
  return own && can(reader, 'annotate') ? 'annotator' : 'viewer';
}
