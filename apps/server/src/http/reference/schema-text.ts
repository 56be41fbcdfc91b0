import * as z from 'zod';

/** The part of JSON Schema that our routes produce. */
export const Schema = z.object({
  description: z.string().optional(),
  type: z.union([z.string(), z.array(z.string())]).optional(),
  enum: z.array(z.unknown()).optional(),
  const: z.unknown().optional(),
  default: z.unknown().optional(),
  required: z.array(z.string()).optional(),
  get properties(): z.ZodOptional<z.ZodRecord<z.ZodString, typeof Schema>> {
    return z.record(z.string(), Schema).optional();
  },
  get additionalProperties(): z.ZodOptional<z.ZodUnion<readonly [z.ZodBoolean, typeof Schema]>> {
    return z.union([z.boolean(), Schema]).optional();
  },
  get items(): z.ZodOptional<typeof Schema> {
    return Schema.optional();
  },
  get prefixItems(): z.ZodOptional<z.ZodArray<typeof Schema>> {
    return z.array(Schema).optional();
  },
  get oneOf(): z.ZodOptional<z.ZodArray<typeof Schema>> {
    return z.array(Schema).optional();
  },
  get anyOf(): z.ZodOptional<z.ZodArray<typeof Schema>> {
    return z.array(Schema).optional();
  },
});
export type Schema = z.infer<typeof Schema>;

export function remarkOf(schema: Schema): string {
  const usual = schema.default === undefined ? undefined : `Default: ${JSON.stringify(schema.default)}`;
  return [schema.description, usual].filter(Boolean).join('. ');
}

function objectText({ properties = {}, required = [], additionalProperties: others }: Schema, indent: string): string {
  const inner = `${indent}  `;
  const lines = Object.entries(properties).map(([name, field]) => {
    const remark = remarkOf(field);
    return `${name}${required.includes(name) ? '' : '?'}: ${schemaText(field, inner)}${remark && `  // ${remark}`}`;
  });
  if (others) lines.push(`[key]: ${others === true ? 'any' : schemaText(others, inner)}`);
  return lines.length === 0 ? '{}' : `{\n${lines.map((line) => `${inner}${line}\n`).join('')}${indent}}`;
}

/** A schema in a notation like TypeScript's. */
export function schemaText(schema: Schema, indent = ''): string {
  const choices = schema.oneOf ?? schema.anyOf;
  if (choices) return choices.map((choice) => schemaText(choice, indent)).join(' | ');
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  const textOf = (type: string): string => {
    if (type === 'object') return objectText(schema, indent);
    if (type !== 'array') return type;
    const tuple = schema.prefixItems?.map((item) => schemaText(item, indent)).join(', ');
    return `[${tuple ?? `${schemaText(schema.items ?? {}, indent)}, …`}]`;
  };
  return [schema.type ?? 'any'].flat().map(textOf).join(' | ');
}
