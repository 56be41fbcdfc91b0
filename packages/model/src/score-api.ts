import * as z from 'zod';

export const METRICS = ['tight', 'loose', 'at1'] as const;
export type Metric = (typeof METRICS)[number];

/** In seconds. Each is the width of a window around the truth, so half of it lies on either side. */
export const TOLERANCES: Record<Metric, readonly number[]> = {
  tight: [1, 2, 3, 4, 5],
  loose: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60],
  at1: [1],
};

export const ClassScore = z.object({
  head: z.string(),
  label: z.string(),
  truths: z.int(),
  predictions: z.int(),
  average_ap: z.number(),
  ap: z.array(z.number()).describe('At each tolerance'),
});
export type ClassScore = z.infer<typeof ClassScore>;

export const Score = z.object({
  metric: z.enum(METRICS),
  average_map: z.number(),
  tolerances_s: z.array(z.number()),
  map: z.array(z.number()).describe('At each tolerance'),
  classes: z.array(ClassScore),
  warnings: z.array(z.string()),
});
export type Score = z.infer<typeof Score>;

export const Mistake = z.object({
  type: z.enum(['miss', 'false_alarm']),
  sample: z.string(),
  head: z.string(),
  label: z.string(),
  position_ms: z.number(),
  id: z.string().optional().describe('The annotation, where the project has it'),
  confidence: z.number().optional().describe('For a miss, that of a match below the threshold'),
});
export type Mistake = z.infer<typeof Mistake>;

export const ScoreQuery = z.object({
  metric: z.enum(METRICS).default('tight'),
  tolerance: z.coerce.number().min(0).max(600).optional().describe('For the mistakes, in seconds; the metric’s widest'),
  threshold: z.coerce
    .number()
    .min(0)
    .max(1)
    .default(0.5)
    .describe('For the mistakes: the least confidence that counts'),
  label: z.string().optional().describe('Only the mistakes with this label'),
  type: Mistake.shape.type.optional().describe('Only the mistakes of this type'),
});
export type ScoreQuery = z.infer<typeof ScoreQuery>;

export const ScoreReport = Score.extend({
  misses: z.int(),
  false_alarms: z.int(),
  mistakes: z.array(Mistake).describe('The first 500, by sample and time'),
});
export type ScoreReport = z.infer<typeof ScoreReport>;
