import { type Limits, limitError, UserError } from '@touchline/model';
import { parseJson } from '../json/parse.ts';
import type { Json } from '../json/value.ts';
import type { Note } from '../notes.ts';
import { decodeText } from './decode.ts';

/** A file on its way in. Every format detects and reads from this, so it is decoded and parsed once. */
export class Source {
  readonly name: string;
  readonly limits: Limits;
  readonly notes: Note[] = [];
  readonly text: string;
  #json: Json | undefined;

  constructor(name: string, bytes: Uint8Array, limits: Limits) {
    this.name = name;
    this.limits = limits;
    if (bytes.length > limits.fileBytes) throw limitError(name, 'fileBytes', limits);
    this.text = decodeText(name, bytes, this.notes);
    if (!/\S/.test(this.text)) throw this.refusal('the file is empty; the smallest OSL file is {"data": []}');
  }

  get looksLikeJson(): boolean {
    return /^\s*(?:[{[]|\/[/*])/.test(this.text);
  }

  json(): Json {
    this.#json ??= parseJson(this.text, { file: this.name, notes: this.notes, limits: this.limits });
    return this.#json;
  }

  refusal(message: string): UserError {
    return new UserError('invalid', `${this.name}: ${message}`);
  }
}
