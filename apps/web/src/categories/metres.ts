import { UserError } from '@touchline/model';

/** Undefined for an empty field. */
export function metres(name: string, text: string): number | undefined {
  const value = Number(text.replace(',', '.'));
  if (text.trim() === '') return undefined;
  if (!(value > 0 && value < 1e6)) throw new UserError('invalid', `${name}: ${text} is not a length in metres`);
  return value;
}
