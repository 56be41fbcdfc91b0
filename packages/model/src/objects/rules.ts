import * as z from 'zod';
import { byOrder, type Extra, JsonText, type RecordId } from '../record.ts';
import { jsonFields, jsonObject, jsonParts, overlay, withFields } from './overlay.ts';

/** The configuration's key for its list of warning rules. */
export const RULES_KEY = 'warning_rules';

/** A warning rule that someone added, or a change to one that a file gave. Its `extra` replaces keys of the rule. */
export const Rule = z.strictObject({
  ...overlay,
  kind: z.literal('rule'),
  /** The entry that it changes. Rules have no names, so that is its text, and how many equal entries come before it. */
  given: z.strictObject({ json: JsonText, nth: z.int() }).optional(),
});
export type Rule = z.infer<typeof Rule>;

/** One entry of a list of warning rules. */
export interface RuleEntry extends Pick<Rule, 'given' | 'order'> {
  /** Unset while no record is laid over it. */
  id?: RecordId;
  json: JsonText;
  fields: Extra;
}

/** A list with its records laid over it. They are those that are not deleted. */
export function composeRules(list: JsonText | undefined, records: readonly Rule[] = []): RuleEntry[] {
  const listed = jsonParts(list, '[').map((json, order, all): RuleEntry => {
    const nth = all.slice(0, order).filter((other) => other === json).length;
    return { given: { json, nth }, order, json, fields: jsonFields(json) };
  });
  const changes = ({ given }: Rule, entry: RuleEntry): boolean =>
    given?.json === entry.json && given.nth === entry.given?.nth;
  const untouched = listed.filter((entry) => !records.some((record) => changes(record, entry)));
  const changed = records.toSorted(byOrder).flatMap((record) => {
    const entry = listed.find((one) => changes(record, one));
    if (record.dropped || (!entry && !record.added)) return [];
    const { id, given, order, extra = [] } = record;
    const fields = withFields(entry?.fields ?? [], extra);
    return { id, given, order, fields, json: entry && extra.length === 0 ? entry.json : jsonObject(fields) };
  });
  return [...untouched, ...changed].sort((a, b) => a.order - b.order);
}
