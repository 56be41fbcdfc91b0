import { fileNameOf, folderOf, isVideoFile, type Limits, limitError, slashed, UserError } from '@touchline/model';
import { type Outline, parseOutline } from '../json/parse.ts';
import { isObject, type Json } from '../json/value.ts';
import type { Note } from '../notes.ts';
import { decodeText } from './decode.ts';
import { withoutFence } from './fence.ts';
import { type Folder, joinPath, NO_FOLDER, walk, withoutExtension } from './folder.ts';
import { isZip, openZip } from './zip.ts';

abstract class Intake {
  /** For messages. */
  readonly name: string;
  readonly limits: Limits;
  /** What the dataset's relative paths start from, with any side files. */
  readonly folder: Folder;
  readonly notes: Note[] = [];

  constructor(name: string, limits: Limits, folder: Folder) {
    this.name = name;
    this.limits = limits;
    this.folder = folder;
  }

  warn(place: string, message: string): void {
    this.notes.push({ place, message });
  }

  refusal(message: string): UserError {
    return new UserError('invalid', `${this.name}: ${message}`);
  }
}

/** A file on its way in. Every format detects and reads from this, so it is decoded and parsed once. */
export class Source extends Intake {
  readonly bytes: Uint8Array;
  /** Where it is in `folder`. */
  readonly path: string;
  /** What it holds, if it is a zip. Its `text` is then empty. */
  readonly archive: Folder | undefined;
  readonly text: string;
  #outline: Outline | undefined;
  #json: Json | undefined;

  constructor(name: string, bytes: Uint8Array, limits: Limits, folder: Folder = NO_FOLDER, path?: string) {
    super(name, limits, folder);
    this.bytes = bytes;
    this.path = path ?? fileNameOf(slashed(name));
    if (bytes.length > limits.fileBytes) throw limitError(name, 'fileBytes', limits);
    if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
      throw this.refusal('an Excel workbook in the old format, or with a password; save it as .xlsx or CSV');
    }
    this.archive = isZip(bytes) ? openZip(name, bytes, limits) : undefined;
    this.text = this.archive ? '' : withoutFence(name, decodeText(name, bytes, this.notes), this.notes);
    if (!this.archive && !/\S/.test(this.text)) {
      throw this.refusal('the file is empty; the smallest OSL file is {"data": []}');
    }
  }

  /** The text with every line ended by `\n`, and without the mark that old DOS tools end a file with. */
  get unixText(): string {
    const text = this.text.replace(/\r\r\n|\r\n?/g, '\n');
    return text.endsWith('\x1a') ? text.slice(0, -1) : text;
  }

  get looksLikeJson(): boolean {
    return /^\s*(?:\{|\[(?![A-Z])|\/[/*])/.test(this.text);
  }

  /** Enough to tell its format by. */
  outline(): Outline {
    this.#outline ??= parseOutline(this.text, { file: this.name, notes: this.notes, limits: this.limits });
    return this.#outline;
  }

  json(): Json {
    const { root, entry } = this.outline();
    const stubs = isObject(root) ? root.get('data') : undefined;
    if (!entry || !isObject(root) || !Array.isArray(stubs)) return root;
    this.#json ??= new Map(root).set('data', Array.from(stubs.keys(), entry));
    return this.#json;
  }

  /** A video beside this file, whose name without its extension passes the test. */
  videoBeside(test: (stem: string) => boolean): string | undefined {
    const own = folderOf(this.path);
    const names = this.folder.list(own).files.toSorted();
    const found = names.find((name) => isVideoFile(name) && test(withoutExtension(name)));
    return found && joinPath(own, found);
  }
}

/** A folder, or a zip of one, on its way in. */
export class FolderSource extends Intake {
  #paths: string[] | undefined;

  get paths(): readonly string[] {
    this.#paths ??= walk(this.folder);
    return this.#paths;
  }

  /** Reads one of its text files. What is wrong with that is noted here, under its path. */
  open<T>(path: string, read: (source: Source) => T): T {
    const bytes = this.folder.read(path);
    if (!bytes) throw this.refusal(`${path}: is missing, or is a link that leads out of the folder`);
    const source = new Source(`${this.name.replace(/[/\\]$/, '')}/${path}`, bytes, this.limits, this.folder, path);
    const result = read(source);
    for (const { place, message } of source.notes) this.warn(place === '' ? path : `${path}: ${place}`, message);
    return result;
  }
}
