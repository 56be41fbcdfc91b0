import { CLOUD_TYPE, type ProjectRecord, Taxonomy } from '@touchline/model';
import type { OutputFile, Piece, WriteOptions, Writer, Written } from '../format.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { objectsIn } from '../osl/objects/block.ts';
import { headerDefaults } from '../osl/read.ts';
import { writeHeader } from '../osl/write.ts';
import { writeSample } from '../osl/write-sample.ts';
import type { Keeper } from './kept.ts';
import { asText, listIn, numberIn, objectIn, textIn, without } from './values.ts';

const BLOCKS = new Map([
  ['inputs', 'media paths'],
  ['labels', 'classifications'],
  ['events', 'events'],
  ['captions', 'captions of whole samples'],
  ['dense_captions', 'timed captions'],
  ['answers', 'questions with their answers'],
  ['streaming_vqa', 'timed questions'],
  ['metadata', 'fields of sample metadata'],
]);

const OBJECT_BLOCKS = new Map([
  ['tracks', 'objects in the picture'],
  ['links', 'links between objects'],
  ['frames', 'notes on frames'],
  ['absent_category_ids', 'notes on which categories are labelled'],
  ['partial_category_ids', 'notes on which categories are labelled'],
  ['categories', 'categories of objects'],
  ['configuration', 'settings of the categories’ configuration'],
]);

export const ON_CLOUDS = 'cuboids and other shapes on point clouds';

const MAX_NAME_BYTES = 200;

function sizeOf(value: Json): number {
  return Array.isArray(value) ? value.length : isObject(value) ? value.size : 1;
}

/** Anyone's text as a path that stays inside its folder, on any system. */
export function safePath(path: string): string {
  const parts = path.split('/').filter((part) => !/^[.\s]*$/.test(part));
  const safe = parts.slice(-8).map((part) => {
    const plain = part.replace(/[\p{Control}\p{Surrogate}\\:*?"<>|]|^\.|[. ]$/gu, '_');
    const fitting = new TextEncoder().encodeInto(plain, new Uint8Array(MAX_NAME_BYTES)).read;
    return plain.slice(0, fitting).replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_');
  });
  return safe.join('/') || 'sample';
}

/** A project as OSL on its way to another format, and the account of what that has no place for. */
export class Outlet {
  readonly root: JsonObject;
  readonly taxonomy: Taxonomy;
  readonly samples: JsonObject[] = [];
  readonly #keeper: Keeper;
  readonly #files = new Map<string, OutputFile>();
  readonly #losses = new Map<string, number>();
  readonly #labels = new Set<string>();

  constructor(project: readonly ProjectRecord[], keeper: Keeper) {
    this.root = writeHeader(project, []);
    this.taxonomy = new Taxonomy(project);
    this.#keeper = keeper;
  }

  lose(what: string, count = 1): void {
    if (count > 0) this.#losses.set(what, (this.#losses.get(what) ?? 0) + count);
  }

  /** Counts all of a sample but the blocks that are written. A path that this format's reader made up is no loss. */
  loseRest(sample: JsonObject, ...written: string[]): void {
    for (const [key, value] of without(sample, ['id', 'touchline', ...written])) {
      const madeUp = key === 'inputs' && this.#keeper.of(sample) ? 1 : 0;
      this.lose(BLOCKS.get(key) ?? 'other fields of samples', BLOCKS.has(key) ? sizeOf(value) - madeUp : 1);
    }
    this.loseKept(sample);
    const inputs = listIn(sample, 'inputs');
    for (const track of listIn(objectsIn(sample), 'tracks').filter(isObject)) {
      const types = listIn(track, 'shapes').map((shape) => textIn(inputs[numberIn(shape, 'input') ?? 0], 'type'));
      this.lose(ON_CLOUDS, types.filter((type) => type === CLOUD_TYPE).length);
    }
  }

  /** Counts what other formats have kept on an entry for their own export. */
  loseKept(holder: Json): void {
    for (const [format, kept] of objectIn(holder, 'touchline') ?? []) {
      if (format === 'objects' && isObject(kept)) {
        for (const [key, what] of OBJECT_BLOCKS) this.lose(what, sizeOf(kept.get(key) ?? []));
      } else if (format !== this.#keeper.format && sizeOf(kept) > 0) {
        this.lose(`details that only ${format} files hold`);
      }
    }
  }

  /** The entries of a block that are objects. The others cannot be written. */
  entries(sample: JsonObject, block: string): JsonObject[] {
    const entries = listIn(sample, block).filter(isObject);
    this.lose('unreadable entries', sizeOf(sample.get(block) ?? []) - entries.length);
    for (const entry of entries) this.loseKept(entry);
    return entries;
  }

  /** Notes a label that the files name, so that it does not count as lost from the taxonomy. */
  named(label: string | undefined): void {
    if (label !== undefined) this.#labels.add(label);
  }

  /** Returns the path that it gets. Content that is slow to make can wait until it is asked for, which a preview never does. */
  file(stem: string, extension: string, content: readonly Piece[] | (() => Piece[])): string {
    const safe = safePath(stem);
    let path = safe + extension;
    for (let n = 2; this.#files.has(path.toLowerCase()); n++) path = `${safe}__${n}${extension}`;
    this.#files.set(path.toLowerCase(), {
      path,
      get pieces(): readonly Piece[] {
        return typeof content === 'function' ? content() : content;
      },
    });
    return path;
  }

  finish(): Written {
    const defaults = headerDefaults('');
    const header = [...without(this.root, ['version', 'date', 'modalities', 'labels', 'touchline'])];
    const stated = header.filter(([key, value]) => asText(value) !== asText(defaults.get(key)));
    this.lose('fields of the dataset’s header', stated.length);
    this.lose(
      'unused labels of the taxonomy',
      this.taxonomy.labels.filter(({ name }) => !this.#labels.has(name)).length,
    );
    this.loseKept(this.root);
    return { files: [...this.#files.values()], losses: Array.from(this.#losses, ([what, count]) => ({ what, count })) };
  }
}

export function idOf(sample: JsonObject): string {
  return textIn(sample, 'id') ?? '';
}

/** A writer that works from the project's OSL, so that converting through an OSL file gives the same. */
export function outletWriter(
  keeper: Keeper,
  write: (outlet: Outlet) => void,
): (project: readonly ProjectRecord[], options: WriteOptions) => Writer {
  return (project, { rebase }) => {
    const outlet = new Outlet(project, keeper);
    return {
      add: (sample) => {
        const { json, ids } = writeSample(sample, outlet.taxonomy, { rebase });
        if (isObject(json)) outlet.samples.push(json);
        else outlet.lose('unreadable entries');
        return ids;
      },
      finish: () => {
        write(outlet);
        return outlet.finish();
      },
    };
  };
}
