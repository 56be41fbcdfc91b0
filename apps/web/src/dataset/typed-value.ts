import { readJsonText } from '@touchline/formats';
import { JsonText } from '@touchline/model';

/**
 * The JSON for what a person typed in place of a value. A text stays a text, so `007` and `2.0` are safe. Anything else
 * is read as JSON: exactly if it is some, as an error if it looks like a broken list or object, else as a text.
 */
export function typedValue(key: string, text: string, before: JsonText | undefined): JsonText {
  if (before?.startsWith('"')) return JSON.stringify(text);
  return /^\s*[[{]/.test(text) || JsonText.safeParse(text).success ? readJsonText(text, key) : JSON.stringify(text);
}
