import * as z from 'zod';
import { Person } from './people-api.ts';
import { Role } from './policy.ts';
import { Stage } from './stages.ts';
import { SampleSummary } from './summary.ts';
import { WholeMillis } from './time.ts';

/* The bodies of the routes about the server, its projects and their samples. The other `-api` files hold the rest. */

export const ServerInfo = z.object({
  /** Of the web app. It changes with an upgrade. */
  build: z.string().optional(),
  /** The name of the OpenID Connect provider, if there is one. */
  provider: z.string().optional(),
});
export type ServerInfo = z.infer<typeof ServerInfo>;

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

export const UnlabelledWanted = z.object({
  heads: z.array(z.string()).max(1000).describe('Names. A sample is unlabelled while any of them has no label'),
  avoid: z.array(z.string()).max(1000).default([]).describe('The keys of samples that colleagues have open'),
});
export type UnlabelledWanted = z.infer<typeof UnlabelledWanted>;

export const UnlabelledClaim = z.object({
  sample: SampleEntry.nullable(),
  with_others: z.boolean().describe('Unlabelled samples were passed over, because colleagues have them'),
});
export type UnlabelledClaim = z.infer<typeof UnlabelledClaim>;

export const SamplePage = z.object({
  total: z.int(),
  samples: z.array(SampleEntry),
  /** How many changes the project had had when this was read. */
  cut: z.int().default(0),
});
export type SamplePage = z.infer<typeof SamplePage>;

export const NewEvent = z.looseObject({
  head: z.string().min(1),
  label: z.string().min(1),
  position_ms: WholeMillis,
  end_ms: WholeMillis.optional(),
  confidence_score: z.number().min(0).max(1).optional(),
});
export type NewEvent = z.infer<typeof NewEvent>;
