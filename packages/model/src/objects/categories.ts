import type { Vec3 } from '@touchline/geometry';
import * as z from 'zod';
import { labelColor } from '../label-style.ts';
import type { ProjectRecord } from '../project.ts';
import { byOrder, type Extra, extraValue } from '../record.ts';
import type { Category, Configuration } from './records.ts';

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
export type AttributeDefinition = z.infer<typeof AttributeDefinition>;

function definitionsIn(record: { extra?: Extra } | undefined, key: string): AttributeDefinition[] {
  const list = extraValue(record, key);
  return Array.isArray(list) ? list.flatMap((entry) => AttributeDefinition.safeParse(entry).data ?? []) : [];
}

/** What a category number stands for now. */
export interface CategoryView {
  number: number | undefined;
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

/** A project's categories and attribute definitions at one moment. Immutable. */
export class Categories {
  /** Those that are not deleted, in order. */
  readonly records: readonly Category[];
  readonly configuration: Configuration | undefined;
  readonly imageAttributes: AttributeDefinition[];
  readonly eventAttributes: AttributeDefinition[];
  readonly #byNumber: Map<number | undefined, Category>;
  readonly #views = new Map<number | undefined, CategoryView>();

  constructor(records: readonly ProjectRecord[]) {
    const all = records.filter((record) => record.kind === 'category').sort(byOrder);
    this.records = all.filter(({ deleted }) => !deleted);
    this.#byNumber = new Map([...all, ...this.records].map((category) => [category.number, category]));
    this.configuration = records.find((record) => record.kind === 'configuration');
    this.imageAttributes = definitionsIn(this.configuration, 'image_attributes');
    this.eventAttributes = definitionsIn(this.configuration, 'event_attributes');
  }

  get all(): CategoryView[] {
    return this.records.map(({ number }) => this.get(number));
  }

  /** No category has had it. */
  get nextNumber(): number {
    return [...this.#byNumber.values()].reduce((most, { number }) => Math.max(most, number), 0) + 1;
  }

  named(name: string): CategoryView | undefined {
    const category = this.records.find((one) => one.name === name);
    return category && this.get(category.number);
  }

  /** Never fails. */
  get(number: number | undefined): CategoryView {
    const category = this.#byNumber.get(number);
    const view = this.#views.get(number) ?? {
      number,
      name: category?.name ?? (number === undefined ? 'No category' : `Category ${number}`),
      listed: category !== undefined && !category.deleted,
      color: colorOf(category, number ?? 0),
      hasInstances: extraValue(category, 'has_instances') !== false,
      synonyms: z.array(z.string()).catch([]).parse(extraValue(category, 'synonyms')),
      attributes: definitionsIn(category, 'attributes'),
      linkAttributes: definitionsIn(category, 'link_attributes'),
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
  return definitions.flatMap(({ name, default_value: value }) =>
    value === undefined || value === null || value === '' ? [] : [[name, JSON.stringify(value)] as const],
  );
}
