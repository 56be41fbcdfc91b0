/** The same seed gives the same numbers. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** From 0 up to `limit`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  among<T>(items: readonly T[]): T {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error('there is nothing to choose from');
    return item;
  }
}

const NUMBERS =
  '0 -1 -0 1 0.5 255 65535 65536 99999999 2147483648 4294967295 9007199254740993 1e14 1e21 1e308 -1e308 1e999 5e-324'.split(
    ' ',
  );
const SCRAPS = [
  ...'"\\[]{},:;<>&\n\r\t\0/*-.e',
  '\\ud800',
  'NaN',
  'null',
  '__proto__',
  '-->',
  '<![CDATA[',
  '&#x110000;',
  '\xff\xfe',
  '```\n',
];
const WORDS = ['', ' ', 'x', '__proto__', 'constructor', '\ud800', '../..', 'a/b', '12:3x', 'é', 'touchline'];
const VALUES: readonly unknown[] = [
  null,
  true,
  false,
  [],
  {},
  [null],
  [[]],
  [{}],
  { a: 1 },
  ...WORDS,
  ...NUMBERS,
  ...NUMBERS.map(Number),
];

function replacing(text: string, pattern: RegExp, dice: Dice, by: (found: string) => string): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: found } = dice.among(matches);
  return text.slice(0, index) + by(found) + text.slice(index + found.length);
}

/** A character of `text` is a byte. */
function damaged(text: string, dice: Dice): string {
  const [at, span] = [dice.below(text.length), 1 + dice.below(24)];
  const [before, part, after] = [text.slice(0, at), text.slice(at, at + span), text.slice(at + span)];
  return dice.among([
    () => before,
    () => before + after,
    () => before + String.fromCharCode(dice.below(256)) + text.slice(at + 1),
    () => before + dice.among(['\xff\xff\xff\xff', '\0\0\0\0', '\xff\xff\xff\x7f']) + text.slice(at + 4),
    () => before + dice.among(SCRAPS) + part + after,
    () => before + part.repeat(dice.among([2, 50, 2000])) + after,
    () => before + dice.among(SCRAPS).repeat(5000) + part + after,
    () => replacing(text, /\d+(\.\d+)?/g, dice, () => dice.among(NUMBERS)),
    () => replacing(text, /\d+(\.\d+)?/g, dice, () => dice.among(NUMBERS)),
    () => replacing(text, /^.*\n/gm, dice, (line) => line.repeat(dice.below(3))),
  ])();
}

type Holder = Record<string, unknown>;

function slotsIn(value: unknown, found: [Holder, string][] = []): [Holder, string][] {
  if (typeof value !== 'object' || value === null) return found;
  for (const [key, item] of Object.entries(value)) {
    found.push([value as Holder, key]);
    slotsIn(item, found);
  }
  return found;
}

/** Still JSON, so that it gets past the parser: a value is replaced, removed, repeated or taken from elsewhere. */
function reshaped(root: unknown, dice: Dice): string {
  const top = { root };
  const slots = slotsIn(top);
  const [[holder, key], [other, otherKey]] = [dice.among(slots), dice.among(slots)];
  const way = dice.below(6);
  if (way === 0 && Array.isArray(holder)) holder.splice(Number(key), 1);
  else if (way === 0 && holder !== top) delete holder[key];
  else if (way === 1 && Array.isArray(holder)) holder.push(holder[Number(key)]);
  else holder[key] = structuredClone(way <= 2 ? other[otherKey] : VALUES[dice.below(VALUES.length)]);
  return JSON.stringify(top.root);
}

export function jsonIn(bytes: Uint8Array): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(new TextDecoder().decode(bytes)) };
  } catch {
    return undefined;
  }
}

export function mutated(bytes: Uint8Array, dice: Dice): Uint8Array {
  const json = dice.below(5) > 0 ? jsonIn(bytes) : undefined;
  if (json) return Buffer.from(reshaped(json.value, dice));
  return Buffer.from(damaged(Buffer.from(bytes).toString('latin1'), dice), 'latin1');
}
