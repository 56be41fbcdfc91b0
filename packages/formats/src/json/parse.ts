import { DEFAULT_LIMITS, type JsonText, type Limits, limitError, quote, UserError } from '@touchline/model';
import { lineAndColumn, type Note } from '../notes.ts';
import { HASHES, sharedSlice } from './shared-slice.ts';
import { ExactNumber, type Json, type JsonObject } from './value.ts';

export interface ParseContext {
  file: string;
  notes: Note[];
  limits: Limits;
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null|NaN|-?Infinity/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y;
const LITERALS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const [SPACE, QUOTE, SLASH, BACKSLASH] = [0x20, 0x22, 0x2f, 0x5c];
const [ZERO, NINE, DOT, EXPONENT] = [0x30, 0x39, 0x2e, 0x65];
/** With the bit of lower case set, a square bracket is a brace. */
const [LOWER, OPEN, CLOSE] = [0x20, 0x7b, 0x7d];

/**
 * A file whose root `data` list holds only stubs: each object's `id` and `name`. A parsed entry is several times the size
 * of its text, so they are parsed one at a time.
 */
export interface Outline {
  root: Json;
  /** Unset if there is no such list, and `root` is whole. */
  entry?: (index: number) => Json;
}

/** Our own parser, because none that is kept up has all of: key order, exact numbers, comments, `NaN`, and places. */
class Parser {
  readonly #text: string;
  readonly #context: ParseContext;
  readonly #warned = new Set<string>();
  #at = 0;
  #outlining = false;
  /** Where each entry of an outline starts. */
  #starts: number[] | undefined;

  constructor(text: string, context: ParseContext) {
    this.#text = text;
    this.#context = context;
  }

  document(): Json {
    const value = this.#value(0);
    if (!Number.isNaN(this.#peek())) this.#fail('the end of the file');
    return value;
  }

  outline(): Outline {
    this.#outlining = true;
    const [root, starts] = [this.document(), this.#starts];
    this.#outlining = false;
    const entry = (index: number): Json => {
      this.#at = starts?.[index] ?? this.#text.length;
      return this.#value(2);
    };
    return { root, entry: starts && entry };
  }

  #stubs(): Json[] {
    const stubs: Json[] = [];
    this.#starts = [];
    for (let more = !this.#take(']'); more; more = this.#next(']')) {
      this.#starts.push(this.#at);
      stubs.push(this.#take('{') ? this.#object(3, true) : this.#value(2));
    }
    return stubs;
  }

  /** Passes over a value. Whether a list or an object is sound shows only when it is parsed. */
  #skip(): void {
    const text = this.#text;
    if ((this.#peek() | LOWER) !== OPEN) return void this.#value(0);
    for (let at = this.#at, depth = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) continue;
      if (code === QUOTE) {
        for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
      } else if (code === SLASH) {
        this.#at = at;
        this.#peek();
        at = this.#at - 1;
      } else if ((code | LOWER) === OPEN) depth++;
      else if ((code | LOWER) === CLOSE && --depth === 0) {
        this.#at = at + 1;
        return;
      }
    }
    this.#fail('a whole value');
  }

  #value(depth: number): Json {
    const first = this.#peek();
    if (first === QUOTE) return this.#string();
    if ((first | LOWER) === OPEN) {
      const { file, limits } = this.#context;
      if (depth >= limits.nesting) throw limitError(`${file}: ${this.#place()}`, 'nesting', limits);
      this.#at++;
      return first === OPEN ? this.#object(depth + 1) : this.#array(depth + 1);
    }
    const whole = this.#smallInteger();
    if (whole !== undefined) return whole;
    const digits = this.#match(NUMBER);
    if (digits !== undefined) return String(Number(digits)) === digits ? Number(digits) : new ExactNumber(digits);
    const word = this.#match(WORD) ?? this.#fail('a value');
    const literal = LITERALS.get(word);
    if (literal !== undefined) return literal;
    this.#warnOnce('NaN and Infinity are not JSON; they are kept, and only Python will read the export', word.length);
    return new ExactNumber(word);
  }

  /** The commonest kind of number, read without making a string. */
  #smallInteger(): number | undefined {
    const text = this.#text;
    let at = this.#at;
    let value = 0;
    let code = text.charCodeAt(at);
    if (code === ZERO) return undefined;
    for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) value = value * 10 + code - ZERO;
    if (at === this.#at || at - this.#at > 15 || code === DOT || (code | LOWER) === EXPONENT) return undefined;
    this.#at = at;
    return value;
  }

  #object(depth: number, stub = false): JsonObject {
    const object: JsonObject = new Map();
    for (let more = !this.#take('}'); more; more = this.#next('}')) {
      if (this.#peek() !== QUOTE) this.#fail('a key in double quotes');
      const start = this.#at;
      const key = this.#string();
      if (object.has(key)) this.#warnOnce('a key stands twice in one object; the last one counts', this.#at - start);
      if (!this.#take(':')) this.#fail('":"');
      const listed = this.#outlining && depth === 1 && key === 'data';
      if (listed) this.#starts = undefined;
      if (stub && key !== 'id' && key !== 'name') this.#skip();
      else if (listed && this.#context.limits.nesting > 2 && this.#take('[')) object.set(key, this.#stubs());
      else object.set(key, this.#value(depth));
    }
    return object;
  }

  #array(depth: number): Json[] {
    const array: Json[] = [];
    for (let more = !this.#take(']'); more; more = this.#next(']')) array.push(this.#value(depth));
    return array;
  }

  /** After an item: whether another follows. */
  #next(close: string): boolean {
    if (this.#take(close)) return false;
    if (!this.#take(',')) this.#fail(`"," or "${close}"`);
    if (!this.#take(close)) return true;
    this.#warnOnce('trailing commas are not JSON; they are ignored', 1);
    return false;
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    let escaped = false;
    let end = start + 1;
    let hash = 0;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      hash = (hash * 31 + code) & HASHES;
      if (code === BACKSLASH) {
        escaped = true;
        end++;
      } else if (!(code >= SPACE)) {
        this.#at = Math.min(end, text.length);
        this.#fail('a closing quote');
      }
    }
    this.#at = end + 1;
    if (!escaped) return sharedSlice(text, start + 1, end, hash);
    try {
      return JSON.parse(text.slice(start, end + 1));
    } catch {
      this.#at = start;
      throw this.#error('this text has a backslash that starts no escape; write \\\\ or /');
    }
  }

  /** The code of the next character that is neither space nor comment, or NaN at the end. */
  #peek(): number {
    const text = this.#text;
    for (;;) {
      let at = this.#at;
      let code = text.charCodeAt(at);
      while (code === SPACE || code === 0x0a || code === 0x0d || code === 0x09) code = text.charCodeAt(++at);
      this.#at = at;
      if (code !== SLASH) return code;
      this.#warnOnce(
        'comments are not JSON; they are left out',
        (this.#match(COMMENT) ?? this.#fail('a value')).length,
      );
    }
  }

  #take(character: string): boolean {
    const wanted = character.charCodeAt(0);
    if (this.#text.charCodeAt(this.#at) !== wanted && this.#peek() !== wanted) return false;
    this.#at++;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return undefined;
    const found = this.#text.slice(this.#at, pattern.lastIndex);
    this.#at = pattern.lastIndex;
    return found;
  }

  #place(back = 0): string {
    return lineAndColumn(this.#text, this.#at - back);
  }

  #warnOnce(message: string, back: number): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#context.notes.push({ place: this.#place(back), message });
  }

  #error(cause: string): UserError {
    return new UserError('invalid', `${this.#context.file}: ${this.#place()}: not valid JSON: ${cause}`);
  }

  #fail(expected: string): never {
    const found = this.#text.codePointAt(this.#at);
    if (found === undefined)
      throw this.#error(`the file ends where ${expected} should be; was it cut off? Copy it again`);
    throw this.#error(`expected ${expected} but found ${quote(String.fromCodePoint(found))}; correct the file there`);
  }
}

export function parseJson(text: string, context: ParseContext): Json {
  return new Parser(text, context).document();
}

/** Passing over damage can lead anywhere, so an outline that fails is parsed whole, for the place of the first fault. */
export function parseOutline(text: string, context: ParseContext): Outline {
  try {
    return new Parser(text, context).outline();
  } catch (error) {
    parseJson(text, context);
    throw error;
  }
}

const STORED_LIMITS = { ...DEFAULT_LIMITS, nesting: Number.POSITIVE_INFINITY };

/** For text that a record carries, which was checked on its way in. */
export function parseStored(json: JsonText): Json {
  return parseJson(json, { file: 'stored value', notes: [], limits: STORED_LIMITS });
}
