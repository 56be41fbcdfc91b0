import * as z from 'zod';
import { Person } from './people-api.ts';

const EventAgreement = z.object({
  first: z.int().describe('The first person’s events'),
  second: z.int().describe('The second person’s events'),
  matched: z.int().describe('Pairs with one label, within the tolerance'),
  f1: z.number().nullable().describe('Twice the matched over all events; null with no events'),
});
export type EventAgreement = z.infer<typeof EventAgreement>;

const Confusion = z.object({ first: z.string().nullable(), second: z.string().nullable(), count: z.int() });

export const ObjectAgreement = z.object({
  first: z.int(),
  second: z.int(),
  matched: z.int().describe('Pairs of one category whose IoU is 0.5 or more'),
  f1: z.number().nullable(),
  mean_iou: z.number().nullable().describe('Over the pairs that overlap so much, whatever their category'),
  confusion: z.array(Confusion),
});
export type ObjectAgreement = z.infer<typeof ObjectAgreement>;

export const PairAgreement = z.object({
  people: z.tuple([Person, Person]),
  events: EventAgreement,
  objects: ObjectAgreement,
  labels: z.array(EventAgreement.extend({ head: z.string(), label: z.string() })),
  mean_offset_ms: z.number().nullable().describe('How much later the second person tags'),
  median_distance_ms: z.number().nullable(),
  offsets: z
    .array(z.object({ offset_ms: z.number(), count: z.int() }))
    .describe('A histogram, by the middle of each bin'),
  confusion: z
    .array(Confusion.extend({ head: z.string() }))
    .describe('Events and single-label classifications. Null where that person has no event'),
});
export type PairAgreement = z.infer<typeof PairAgreement>;

export const ClassAgreement = z.object({
  head: z.string(),
  label: z.string().optional().describe('Under a multi-label head, each label is a question of its own'),
  samples: z.int().describe('Those that two or more people have classified'),
  unanimous: z.int(),
  method: z.enum(['cohen', 'fleiss']).describe('Cohen’s where the same two people classified every sample'),
  kappa: z.number().nullable().describe('Null where all gave one answer throughout'),
});
export type ClassAgreement = z.infer<typeof ClassAgreement>;

export const Agreement = z.object({
  samples: z.int().describe('Those with two or more passes'),
  tolerance_ms: z.int(),
  pairs: z.array(PairAgreement),
  classification: z.array(ClassAgreement),
});
export type Agreement = z.infer<typeof Agreement>;
