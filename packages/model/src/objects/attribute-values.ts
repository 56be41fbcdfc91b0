import { quote } from '../errors.ts';
import { type Extra, extraValue } from '../record.ts';
import type { AttributeDefinition } from './categories.ts';

/** Files also have `"1"` and `"true"` for a ticked box. */
export function isTicked(value: unknown): boolean {
  return ['true', '1'].includes(String(value).toLowerCase());
}

/** What is wrong with a number for this attribute, if anything. */
export function numberFault({ min, max, step }: AttributeDefinition, value: number): string | undefined {
  if (!Number.isFinite(value)) return 'is not a number';
  if (min !== undefined && value < min) return `is below ${min}`;
  if (max !== undefined && value > max) return `is above ${max}`;
  const steps = step ? (value - (min ?? 0)) / step : 0;
  return Math.abs(steps - Math.round(steps)) < 1e-6 ? undefined : `is not in steps of ${step}`;
}

function faultOf(definition: AttributeDefinition, value: unknown): string | undefined {
  const { input_type: type, values, is_mandatory } = definition;
  const empty = value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);
  if (empty) return is_mandatory && type !== 'checkbox' ? 'is mandatory, and is not filled in' : undefined;
  if (type === 'number') return numberFault(definition, Number(value));
  if (type === 'text' || type === 'checkbox') return undefined;
  const stray = [value]
    .flat()
    .map(String)
    .find((one) => !values.includes(one));
  return stray === undefined ? undefined : `is ${quote(stray)}, which is not one of its values`;
}

/** Such as `"team" is mandatory, and is not filled in`. Values are never refused for these, only flagged. */
export function attributeFaults(definitions: readonly AttributeDefinition[], extra: Extra | undefined): string[] {
  return definitions.flatMap((definition) => {
    const fault = faultOf(definition, extraValue({ extra }, definition.name));
    return fault === undefined ? [] : `${quote(definition.name)} ${fault}`;
  });
}
