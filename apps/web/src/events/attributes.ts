import { isAttributeName } from '@touchline/document';
import { type Event, JsonText } from '@touchline/model';

const MOST_SUGGESTED = 12;

/** The attributes that these events use, each with its values for as long as they are few. */
export function knownAttributes(events: readonly Event[]): Map<string, Set<JsonText>> {
  const known = new Map<string, Set<JsonText>>();
  for (const { extra = [] } of events) {
    for (const [key, json] of extra) {
      const values = known.get(key) ?? new Set();
      if (values.size <= MOST_SUGGESTED) known.set(key, values.add(json));
    }
  }
  for (const [key, values] of known) {
    if (!isAttributeName(key)) known.delete(key);
    if (values.size > MOST_SUGGESTED) known.set(key, new Set([...values].slice(0, 1)));
  }
  return known;
}

/** Typed text is a string, except where the attribute holds numbers or other JSON and the text is such. */
export function attributeValue(text: string, like: JsonText | undefined): JsonText | undefined {
  if (text === '') return undefined;
  const literal = like !== undefined && !like.startsWith('"') && JsonText.safeParse(text).success;
  return literal ? text.trim() : JSON.stringify(text);
}
