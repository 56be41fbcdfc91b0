import type { ConfigurationDraft } from '@touchline/document';
import { indentJsonText, joinJsonObject, readJsonText, splitJsonList, splitJsonObject } from '@touchline/formats';
import {
  type Categories,
  type Extra,
  exportedId,
  extraValue,
  INPUT_TYPES,
  parseWith,
  quote,
  UserError,
} from '@touchline/model';
import { ruleFault } from '@touchline/quality';
import * as z from 'zod';

/* The whole configuration as Segments.ai writes it. Keys that we do not know pass through as they were typed. */

const Bound = z
  .union([z.number(), z.string().regex(/^\s*(-?\d*\.?\d+(e[+-]?\d+)?)?\s*$/i, 'is not a number')])
  .nullish();

const Definitions = z
  .array(
    z
      .looseObject({
        name: z.string().min(1, 'is empty'),
        input_type: z.enum(INPUT_TYPES),
        values: z.array(z.unknown()).nullish(),
        min: Bound,
        max: Bound,
        step: Bound,
      })
      .refine(
        ({ input_type, values }) => values || !['select', 'radio', 'multiselect'].includes(input_type),
        'needs a list of "values"',
      ),
  )
  .refine((list) => new Set(list.map(({ name }) => name)).size === list.length, 'has two attributes of one name')
  .nullish();

function checkDefinitions(extra: Extra, place: string, keys: readonly string[]): void {
  for (const key of keys) parseWith(Definitions, extraValue({ extra }, key), place + key);
}

export function configurationText({ records, configuration }: Categories): string {
  const categories = records.map(({ name, extra = [], ...numbers }) =>
    joinJsonObject([['name', JSON.stringify(name)], ['id', String(exportedId(numbers))], ...extra]),
  );
  return indentJsonText(joinJsonObject([['categories', `[${categories.join()}]`], ...(configuration?.extra ?? [])]));
}

export function readConfiguration(text: string): ConfigurationDraft {
  const root = splitJsonObject(readJsonText(text, 'The configuration'));
  const list = splitJsonList(root?.find(([key]) => key === 'categories')?.[1] ?? 'null');
  if (!root || !list)
    throw new UserError(
      'invalid',
      'The configuration is one object with a list of categories, such as {"categories": []}',
    );
  const holders = new Map<number, string>();
  const categories = list.map((json, index) => {
    const [place, entries] = [`categories[${index}]`, splitJsonObject(json)];
    if (!entries) throw new UserError('invalid', `${place}: is not an object with a "name" and an "id"`);
    const number = parseWith(z.int(), extraValue({ extra: entries }, 'id'), `${place}.id`);
    const name = parseWith(z.string().min(1, 'is empty'), extraValue({ extra: entries }, 'name'), `${place}.name`);
    const holder = holders.get(number);
    if (holder !== undefined)
      throw new UserError('invalid', `${place}.id: ${number} is also the id of ${quote(holder)}; give each its own`);
    holders.set(number, name);
    checkDefinitions(entries, `${place}.`, ['attributes', 'link_attributes']);
    return { number, name, extra: entries.filter(([key]) => key !== 'id' && key !== 'name') };
  });
  checkDefinitions(root, '', ['image_attributes', 'event_attributes']);
  const rules = parseWith(
    z.array(z.unknown()).nullish(),
    extraValue({ extra: root }, 'warning_rules'),
    'warning_rules',
  );
  for (const [index, rule] of (rules ?? []).entries()) {
    const fault = ruleFault(rule, [...holders.keys()]);
    if (fault !== undefined) throw new UserError('invalid', `warning_rules[${index}]: ${fault}`);
  }
  return { categories, extra: root.filter(([key]) => key !== 'categories') };
}
