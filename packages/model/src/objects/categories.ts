import type { Vec3 } from '@touchline/geometry';
import * as z from 'zod';
import { groupBy } from '../group-by.ts';
import { labelColor } from '../label-style.ts';
import type { ProjectRecord } from '../project.ts';
import { byOrder, type Extra, extraOf, extraValue, type RecordId, withExtra } from '../record.ts';
import {
  type Attribute,
  type AttributeValue,
  composeDefinitions,
  DEFINITION_LISTS,
  type DefinitionEntry,
  type DefinitionList,
} from './definitions.ts';
import { type Category, type Configuration, exportedId } from './records.ts';
import { composeRules, RULES_KEY, type RuleEntry } from './rules.ts';

/** Files give a number, a number in a string, or `""` for none. */
const Bound = z
  .union([z.number(), z.string().trim().min(1).pipe(z.coerce.number())])
  .optional()
  .catch(undefined);
const Flag = z.boolean().catch(false);

export const INPUT_TYPES = ['select', 'radio', 'multiselect', 'text', 'number', 'checkbox'] as const;

/** As a configuration writes it, read leniently. The configuration itself keeps what it was given. */
export const AttributeDefinition = z.object({
  name: z.string(),
  input_type: z.enum(INPUT_TYPES).catch('text'),
  values: z.array(z.coerce.string()).catch([]),
  min: Bound,
  max: Bound,
  step: Bound,
  default_value: z.unknown().optional(),
  is_mandatory: Flag,
  is_track_level: Flag,
  synced_across_sensors: Flag,
  sensors: z.enum(['2D', '3D', 'all']).catch('all'),
});
export type AttributeDefinition = z.infer<typeof AttributeDefinition> & {
  /** The key that annotations hold its values under, where that is not its name. */
  storedAs?: string;
  /** The last name of a removed attribute whose values are stored under this one's name. */
  displaces?: string;
};

function definitionOf({ json, key, name }: DefinitionEntry): AttributeDefinition[] {
  const definition = AttributeDefinition.safeParse(extraValue({ extra: [['', json]] }, '')).data;
  return definition ? [key === name ? definition : { ...definition, storedAs: key }] : [];
}

/** Other ids for categories that share theirs with an earlier one. Those that `isSettled` count as earlier than the rest. */
export function clashingIds(all: readonly Category[], isSettled = (_: Category) => false): Map<Category, number> {
  const rank = (one: Category): number => (one.deleted ? 2 : Number(!isSettled(one)));
  const [taken, ids] = [new Set<number>(), new Map<Category, number>()];
  let highest = all.reduce((most, one) => Math.max(most, exportedId(one)), 0);
  for (const one of all.toSorted((a, b) => rank(a) - rank(b) || byOrder(a, b))) {
    if (taken.has(exportedId(one))) ids.set(one, ++highest);
    taken.add(exportedId(one));
  }
  return ids;
}

/** What a category number stands for now. */
export interface CategoryView {
  number: number | undefined;
  /** Its id in files, in warning rules and for scripts. */
  exported: number | undefined;
  name: string;
  /** False when it was deleted or never in the project. Its objects are then kept, and flagged. */
  listed: boolean;
  color: string;
  /** False for stuff such as sky, of which a picture has one object. */
  hasInstances: boolean;
  synonyms: string[];
  attributes: AttributeDefinition[];
  /** Of links that start at its objects. */
  linkAttributes: AttributeDefinition[];
  /** The length, width and height that a new cuboid is placed with. */
  dimensions: Vec3 | undefined;
  /** What a cuboid has alike on every frame. */
  locks: Record<'dimensions' | 'rotation' | 'position', boolean>;
}

const Extent = z.number().positive().max(1e9);
const Dimensions = z.object({ x: Extent, y: Extent, z: Extent }).transform((size): Vec3 => [size.x, size.y, size.z]);

const Rgb = z.array(z.number().min(0).max(255)).min(3);

function colorOf(category: Category | undefined, number: number): string {
  const parts = Rgb.safeParse(extraValue(category, 'color')).data?.slice(0, 3);
  const hex = parts?.map((part) => Math.round(part).toString(16).padStart(2, '0'));
  return hex ? `#${hex.join('')}` : labelColor(Math.abs(number));
}

function withRules(configuration: Configuration, rules: readonly RuleEntry[]): Configuration {
  if (rules.length === 0 && !extraOf(configuration, RULES_KEY)?.startsWith('[')) return configuration;
  const list = `[${rules.map(({ json }) => json).join()}]`;
  return { ...configuration, extra: withExtra(configuration.extra ?? [], RULES_KEY, list) };
}

/** A project's categories and attribute definitions at one moment. Immutable. */
export class Categories {
  /** Those that are not deleted, in order. Their lists of definitions, like the configuration's, are as they are now. */
  readonly records: readonly Category[];
  readonly configuration: Configuration | undefined;
  readonly rules: readonly RuleEntry[];
  readonly imageAttributes: AttributeDefinition[];
  readonly eventAttributes: AttributeDefinition[];
  /** Every category's id is its number, and no attribute has been renamed. */
  readonly asStored: boolean;
  readonly #byNumber: Map<number | undefined, Category>;
  readonly #views = new Map<number | undefined, CategoryView>();
  readonly #owners = new Map<RecordId, Category | Configuration>();
  readonly #attributes: Map<RecordId, Attribute[]>;
  readonly #values: Map<RecordId, AttributeValue[]>;

  constructor(records: readonly ProjectRecord[]) {
    const live = records
      .filter((one) => !one.deleted && (one.kind === 'attribute' || one.kind === 'value'))
      .sort(byOrder);
    const attributes = live.filter((one) => one.kind === 'attribute');
    this.#attributes = groupBy(attributes, ({ owner }) => owner);
    this.#values = groupBy(
      live.filter((one) => one.kind === 'value'),
      ({ attribute }) => attribute,
    );
    const stored = records.filter((record) => record.kind === 'category').sort(byOrder);
    const ids = clashingIds(stored);
    const all = stored.map((one) => this.#composed(ids.has(one) ? { ...one, exported: ids.get(one) } : one));
    this.records = all.filter(({ deleted }) => !deleted);
    // Scripts and files name a category by its id.
    this.#byNumber = new Map([
      ...all.map((one) => [exportedId(one), one] as const),
      ...[...all, ...this.records].map((one) => [one.number, one] as const),
    ]);
    const configuration = records.find((record) => record.kind === 'configuration');
    const rules = records.filter((record) => record.kind === 'rule').filter(({ deleted }) => !deleted);
    this.rules = composeRules(extraOf(configuration ?? {}, RULES_KEY), rules);
    this.configuration =
      configuration && this.#composed(rules.length > 0 ? withRules(configuration, this.rules) : configuration);
    this.imageAttributes = this.#definitions(configuration, 'image_attributes');
    this.eventAttributes = this.#definitions(configuration, 'event_attributes');
    this.asStored =
      all.every((one) => exportedId(one) === one.number) && attributes.every(({ key, name }) => key === name);
  }

  /** The list of definitions that a category or the configuration has now, or `withDropped` has ever had. */
  entriesOf(owner: RecordId, list: DefinitionList, withDropped = false): DefinitionEntry[] {
    const own = (this.#attributes.get(owner) ?? []).filter((one) => one.list === list);
    const records = withDropped ? own.map((one) => ({ ...one, dropped: undefined })) : own;
    return composeDefinitions(extraOf(this.#owners.get(owner) ?? {}, list), records, this.#values);
  }

  #definitions(owner: { id: RecordId } | undefined, list: DefinitionList): AttributeDefinition[] {
    if (!owner) return [];
    const dropped = this.#attributes.get(owner.id)?.filter((one) => one.list === list && one.dropped) ?? [];
    const definitions = this.entriesOf(owner.id, list).flatMap(definitionOf);
    return definitions.map((definition) => {
      const displaced = definition.storedAs !== undefined && dropped.find(({ key }) => key === definition.name);
      return displaced ? { ...definition, displaces: displaced.name } : definition;
    });
  }

  #composed<R extends Category | Configuration>(record: R): R {
    this.#owners.set(record.id, record);
    const own = this.#attributes.get(record.id);
    if (!own) return record;
    const extra = DEFINITION_LISTS.filter((list) => own.some((one) => one.list === list)).reduce(
      (all, list) =>
        withExtra(
          all,
          list,
          `[${this.entriesOf(record.id, list)
            .map(({ json }) => json)
            .join()}]`,
        ),
      record.extra ?? [],
    );
    return { ...record, extra };
  }

  get all(): CategoryView[] {
    return this.records.map(({ number }) => this.get(number));
  }

  /** An id that no category has had. */
  get nextNumber(): number {
    return [...this.#byNumber.values()].reduce((most, one) => Math.max(most, exportedId(one)), 0) + 1;
  }

  named(name: string): CategoryView | undefined {
    const category = this.records.find((one) => one.name === name);
    return category && this.get(category.number);
  }

  /** Never fails. */
  get(number: number | undefined): CategoryView {
    const category = this.#byNumber.get(number);
    const view = this.#views.get(number) ?? {
      number: category?.number ?? number,
      exported: category ? exportedId(category) : number,
      name: category?.name ?? (number === undefined ? 'No category' : `Category ${number}`),
      listed: category !== undefined && !category.deleted,
      color: colorOf(category, category ? exportedId(category) : (number ?? 0)),
      hasInstances: extraValue(category, 'has_instances') !== false,
      synonyms: z.array(z.string()).catch([]).parse(extraValue(category, 'synonyms')),
      attributes: this.#definitions(category, 'attributes'),
      linkAttributes: this.#definitions(category, 'link_attributes'),
      dimensions: Dimensions.safeParse(extraValue(category, 'dimensions')).data,
      locks: {
        dimensions: extraValue(category, 'lock_dimensions') === true,
        rotation: extraValue(category, 'lock_rotation') === true,
        position: extraValue(category, 'lock_position') === true,
      },
    };
    this.#views.set(number, view);
    return view;
  }
}

/** What a new object, link or event starts with. */
export function defaultValues(definitions: readonly AttributeDefinition[]): Extra {
  return definitions.flatMap(({ name, storedAs = name, default_value: value }) =>
    value === undefined || value === null || value === '' ? [] : [[storedAs, JSON.stringify(value)] as const],
  );
}
