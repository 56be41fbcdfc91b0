import type { JsonText } from '@touchline/model';
import { ExactNumber, type Json } from './value.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON escapes.
const ESCAPED = /["\\\u0000-\u001f\ud800-\udfff]/;

/** A call of `JSON.stringify` costs more than most strings do. */
function quoted(text: string): string {
  return ESCAPED.test(text) ? JSON.stringify(text) : `"${text}"`;
}

const KEYS_KEPT = 200;

/** One depth of a layout. It keeps what stands before a key's value, since a file says the same few keys a million times. */
class Level {
  readonly #step: string;
  readonly #newline: string;
  readonly #leads = new Map<string, readonly [first: string, later: string]>();
  #inner: Level | undefined;

  constructor(step: string, newline: string) {
    this.#step = step;
    this.#newline = newline;
  }

  get inner(): Level {
    this.#inner ??= this.#step === '' ? this : new Level(this.#step, this.#newline + this.#step);
    return this.#inner;
  }

  print(value: Json): string {
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'number' && Number.isFinite(value)) return String(value);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (value instanceof ExactNumber) return value.text;
    const { inner } = this;
    if (Array.isArray(value)) {
      const items = value.map((item) => inner.print(item)).join(`,${inner.#newline}`);
      return value.length === 0 ? '[]' : `[${inner.#newline}${items}${this.#newline}]`;
    }
    let text = '';
    value.forEach((item, key) => {
      text += inner.#lead(key)[text === '' ? 0 : 1] + inner.print(item);
    });
    return text === '' ? '{}' : `${text}${this.#newline}}`;
  }

  #lead(key: string): readonly [first: string, later: string] {
    const known = this.#leads.get(key);
    if (known) return known;
    // Made of copies, so that it does not keep alive the file that the key was cut from.
    const [copy, colon] = [JSON.stringify(key), this.#step === '' ? ':' : ': '];
    const leads = [['{', this.#newline, copy, colon].join(''), [',', this.#newline, copy, colon].join('')] as const;
    if (this.#leads.size >= KEYS_KEPT) this.#leads.clear();
    if (key.length < 100) this.#leads.set(JSON.parse(copy), leads);
    return leads;
  }
}

const [COMPACT, INDENTED] = [new Level('', ''), new Level('  ', '\n')];

export function printCompact(value: Json): JsonText {
  return COMPACT.print(value);
}

/** Two-space indent, non-ASCII as itself. `depth` is how deep the value stands in its file. */
export function printIndented(value: Json, depth = 0): string {
  let level = INDENTED;
  for (let left = depth; left > 0; left--) level = level.inner;
  return level.print(value);
}
