import { type Categories, extraValue } from '@touchline/model';
import * as z from 'zod';

/* A configuration's `warning_rules`, as Segments.ai writes them. */

const Numeric = z.union([z.number(), z.string().trim().min(1).pipe(z.coerce.number())]);
const Ids = z.array(Numeric).catch([]);
const Limit = Numeric.optional().catch(undefined);
const Limits = z.object({ x: Limit, y: Limit, z: Limit }).catch({});

const IntersectionRule = z.object({
  name: z.literal('intersecting-cuboids'),
  excluded_categories: Ids,
  excluded_set_of_categories: Ids,
});

const DimensionRule = z.object({
  name: z.literal('cuboid-dimension-limits'),
  categories: Ids,
  min: Limits,
  max: Limits,
});
export type DimensionRule = z.infer<typeof DimensionRule>;

function rulesOf<T>({ configuration }: Categories, schema: z.ZodType<T>): T[] {
  const rules = configuration?.deleted ? undefined : extraValue(configuration, 'warning_rules');
  return Array.isArray(rules) ? rules.flatMap((rule) => schema.safeParse(rule).data ?? []) : [];
}

export function dimensionRules(categories: Categories): DimensionRule[] {
  return rulesOf(categories, DimensionRule);
}

export type MayIntersect = (one: number | undefined, other: number | undefined) => boolean;

/** Undefined without such a rule. The exclusions of several add up, or each would warn of what the other allows. */
export function intersectionRule(categories: Categories): MayIntersect | undefined {
  const rules = rulesOf(categories, IntersectionRule);
  if (rules.length === 0) return undefined;
  const free = new Set<number | undefined>(rules.flatMap((rule) => rule.excluded_categories));
  const sets = rules.map((rule) => new Set<number | undefined>(rule.excluded_set_of_categories));
  return (one, other) =>
    free.has(one) || free.has(other) || (one !== other && sets.some((set) => set.has(one) && set.has(other)));
}
