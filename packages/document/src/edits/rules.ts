import {
  type Categories,
  type Configuration,
  composeRules,
  extraOf,
  type JsonText,
  RULES_KEY,
  type Rule,
  type RuleEntry,
  randomId,
} from '@touchline/model';
import { type Operation, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { ensure, ordersOf } from './definitions.ts';
import { textHash } from './text-hash.ts';

function fieldOf(entry: RuleEntry | undefined, field: string): JsonText | undefined {
  return extraOf({ extra: entry?.fields }, field);
}

/** For each entry of `after`, the one that it was: an equal one, best in its place, or else one of its type. */
function earlierEntries(before: readonly RuleEntry[], after: readonly RuleEntry[]): (RuleEntry | undefined)[] {
  const earlier = after.map(({ json }, n) => (before[n]?.json === json ? before[n] : undefined));
  for (const likeness of [(entry: RuleEntry) => entry.json, (entry: RuleEntry) => fieldOf(entry, 'name')]) {
    for (const [n, entry] of after.entries())
      earlier[n] ??= before.find((old) => !earlier.includes(old) && likeness(old) === likeness(entry));
  }
  return earlier;
}

function recordOf({ id, given, order }: Pick<RuleEntry, 'id' | 'given' | 'order'>): Rule {
  if (!given) return { kind: 'rule', id: id ?? randomId(), order, added: true };
  return { kind: 'rule', id: `rule:${textHash(given.json)}:${given.nth}`, order, given };
}

/** Writes only how `json` differs from the warning rules in `base`. */
export function ruleChanges(
  table: RecordTable,
  base: Categories,
  configuration: Configuration,
  json: JsonText | undefined,
): Operation[] {
  const after = composeRules(json);
  const earlier = earlierEntries(base.rules, after);
  const orders = ordersOf(earlier.map((entry) => entry?.order));
  const removals = base.rules
    .filter((entry) => !earlier.includes(entry))
    .map(recordOf)
    .flatMap((record) => [...ensure(table, record), update(record, { dropped: true })]);
  const changes = after.flatMap((entry, n) => {
    const [old, order = n] = [earlier[n], orders[n]];
    if (old?.json === entry.json && old.order === order) return [];
    const record = recordOf(old ?? { order });
    const fields = new Set([...entry.fields, ...(old?.fields ?? [])].map(([field]) => field));
    const changed = [...fields].filter((field) => fieldOf(old, field) !== fieldOf(entry, field));
    // What is created with a new rule stays with it when its author's undo meets a colleague's change.
    if (!old) return ensure(table, { ...record, extra: entry.fields });
    return [
      ...ensure(table, record),
      ...(old.order === order ? [] : [update(record, { order })]),
      ...changed.flatMap((field) => setExtra(record, field, fieldOf(entry, field) ?? 'null')),
    ];
  });
  // A value that is no list has no entries to lay records over, so it is written and replaced whole.
  const isList = (value = '[]'): boolean => value.startsWith('[');
  const lists = isList(json) && isList(extraOf(base.configuration ?? {}, RULES_KEY));
  return [
    ...(lists ? [] : [setExtra(configuration, RULES_KEY, isList(json) ? undefined : json)]),
    ...removals,
    ...changes,
  ];
}
