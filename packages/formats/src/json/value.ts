/** A number that JavaScript would write another way or lose: `1.0`, `9007199254740993`, Python's `NaN`. */
export class ExactNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Objects are maps, because a plain object reorders keys such as "1" and gives `__proto__` a meaning. */
export type JsonObject = Map<string, Json>;
export type Json = null | boolean | string | number | ExactNumber | Json[] | JsonObject;

export function isObject(value: Json | undefined): value is JsonObject {
  return value instanceof Map;
}

/** As `JSON.parse` would give it. */
export function toPlain(value: Json): unknown {
  if (value instanceof ExactNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map(toPlain);
  if (isObject(value)) return Object.fromEntries(Array.from(value, ([key, item]) => [key, toPlain(item)]));
  return value;
}

/** Sets `key`, or `key__2`, `key__3`… where it is taken, so that neither value is lost. */
export function setBeside(object: JsonObject, key: string, value: Json): void {
  let free = key;
  for (let n = 2; object.has(free); n++) free = `${key}__${n}`;
  object.set(free, value);
}
