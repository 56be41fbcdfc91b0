import { type Categories, extraValue, quote } from '@touchline/model';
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
  const numbersOf = (ids: number[]): Set<number | undefined> =>
    new Set(ids.flatMap((id) => [id, categories.get(id).number]));
  const free = numbersOf(rules.flatMap((rule) => rule.excluded_categories));
  const sets = rules.map((rule) => numbersOf(rule.excluded_set_of_categories));
  return (one, other) =>
    free.has(one) || free.has(other) || (one !== other && sets.some((set) => set.has(one) && set.has(other)));
}

const StrictIds = z.array(Numeric).nullish();
const StrictLimit = z.union([Numeric, z.literal('')]).nullish();
const StrictLimits = z.strictObject({ x: StrictLimit, y: StrictLimit, z: StrictLimit }).nullish();
const STRICT_RULES = new Map<unknown, z.ZodType>([
  [
    'intersecting-cuboids',
    z.strictObject({ name: z.string(), excluded_categories: StrictIds, excluded_set_of_categories: StrictIds }),
  ],
  [
    'cuboid-dimension-limits',
    z.strictObject({ name: z.string(), categories: StrictIds, min: StrictLimits, max: StrictLimits }),
  ],
]);

/** Why a rule would not warn as its author meant, in words that follow "This rule". `ids` are the categories' own. */
export function ruleFault(rule: unknown, ids: readonly (number | undefined)[]): string | undefined {
  const name = z.object({ name: z.string() }).safeParse(rule).data?.name;
  const schema = STRICT_RULES.get(name);
  if (!schema) {
    const given = name === undefined ? 'has no name' : `is named ${quote(name)}`;
    return `${given}; the rules are "intersecting-cuboids" and "cuboid-dimension-limits"`;
  }
  const [issue] = schema.safeParse(rule).error?.issues ?? [];
  if (issue?.code === 'unrecognized_keys')
    return `has the unknown key ${quote([...issue.path, issue.keys[0]].join('.'))}`;
  if (issue) {
    const wanted = /^(min|max)$/.test(String(issue.path[0])) ? 'metres for x, y and z' : 'a list of category ids';
    return `needs ${wanted} in ${quote(String(issue.path[0]))}`;
  }
  const [limits, pairs] = [DimensionRule.safeParse(rule).data, IntersectionRule.safeParse(rule).data];
  const named = [limits?.categories, pairs?.excluded_categories, pairs?.excluded_set_of_categories].flat();
  const missing = named.find((id) => id !== undefined && !ids.includes(id));
  if (missing !== undefined) return `names category ${missing}, which the project does not have`;
  if (!limits) return undefined;
  const sides = (['x', 'y', 'z'] as const).map((axis) => [limits.min[axis], limits.max[axis]]);
  if (sides.flat().every((limit) => limit === undefined)) return 'sets no limit';
  return sides.some(([least = 0, most = Infinity]) => least > most) ? 'has a least size above its most' : undefined;
}

export function ruleFaults(categories: Categories): string[] {
  const rules = categories.configuration?.deleted ? [] : (extraValue(categories.configuration, 'warning_rules') ?? []);
  if (!Array.isArray(rules)) return ['The warning rules are not a list'];
  const ids = categories.all.map(({ exported }) => exported);
  return rules.flatMap((rule, n) => {
    const fault = ruleFault(rule, ids);
    return fault === undefined ? [] : `Warning rule ${n + 1} ${fault}`;
  });
}
