import {
  HEADER_ID,
  type Header,
  liveRecords,
  type ProjectRecord,
  type Sample,
  Taxonomy,
  withExtra,
} from '@touchline/model';
import type { WriteOptions, Writer, Written, WrittenIds } from '../format.ts';
import { printCompact, printIndented } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { Entry, spelled } from './entry.ts';
import { putCategories } from './objects/categories.ts';
import { writeSample } from './write-sample.ts';

const FIRST_KEYS = ['version', 'date', 'dataset_name', 'description', 'modalities', 'metadata'];

function writeHeads(taxonomy: Taxonomy): JsonObject {
  const heads: JsonObject = new Map();
  // Two people can give two heads one name at once. The file then has one head with the labels of both.
  for (const head of taxonomy.heads) {
    if (heads.has(head.name)) continue;
    const labels = taxonomy.heads
      .filter((other) => other.name === head.name)
      .flatMap((other) => taxonomy.labelsOf(other.id))
      .map((label) => spelled(label, 'name', label.name));
    heads.set(head.name, new Entry(head).put('type', head.type).putList('labels', labels).finish());
  }
  return heads;
}

/** The root object without `data`. `inputTypes` are those in use, in order of first use. */
export function writeHeader(project: readonly ProjectRecord[], inputTypes: readonly string[]): JsonObject {
  const stored: Header = liveRecords(project, 'header')[0] ?? { kind: 'header', id: HEADER_ID, order: 0 };
  const declared = stored.extra?.some(([key]) => key === 'modalities');
  const computed = inputTypes.length > 0 ? [...inputTypes] : declared ? undefined : ['video'];
  const header = computed
    ? { ...stored, extra: withExtra(stored.extra, 'modalities', printCompact(computed)) }
    : stored;
  const taxonomy = new Taxonomy(project);
  const entry = new Entry(header).putList('labels', writeHeads(taxonomy)).put('data', []).finish();
  if (isObject(entry)) putCategories(entry, taxonomy.categories);
  const rank = (key: string): number =>
    key === 'labels' ? 100 : FIRST_KEYS.includes(key) ? FIRST_KEYS.indexOf(key) : 99;
  const entries: [string, Json][] = isObject(entry) ? [...entry] : [];
  return new Map(entries.filter(([key]) => key !== 'data').sort(([a], [b]) => rank(a) - rank(b)));
}

/** One sample as it stands in a file. It depends on nothing but the sample and the taxonomy, so it can be used again. */
export function oslPiece(
  sample: Sample,
  taxonomy: Taxonomy,
  options: WriteOptions,
  lead = '',
): { text: string; ids: WrittenIds; inputTypes: string[] } {
  const { json, ids } = writeSample(sample, taxonomy, options);
  const inputTypes = liveRecords(sample.records, 'input').flatMap(({ type }) => type || []);
  // Joined, it is one string in memory, and not a tree of all its parts.
  return { text: [lead, '\n    ', printIndented(json, 2)].join(''), ids, inputTypes };
}

/** What stands before and after the samples' pieces, between which go commas. */
export function oslFrame(
  project: readonly ProjectRecord[],
  inputTypes: Iterable<string>,
  samples: number,
): [string, string] {
  const head = printIndented(writeHeader(project, [...new Set(inputTypes)])).slice(0, -'\n}'.length);
  return [`${head},\n  "data": [`, `${samples > 0 ? '\n  ' : ''}]\n}\n`];
}

export function oslWriter(project: readonly ProjectRecord[], options: WriteOptions): Writer {
  const taxonomy = new Taxonomy(project);
  const types = new Set<string>();
  const pieces: string[] = [];
  return {
    add(sample: Sample): WrittenIds {
      const { text, ids, inputTypes } = oslPiece(sample, taxonomy, options, pieces.length > 0 ? ',' : '');
      for (const type of inputTypes) types.add(type);
      pieces.push(text);
      return ids;
    },
    finish(): Written {
      const [before, after] = oslFrame(project, types, pieces.length);
      return { files: [{ path: 'dataset.json', pieces: [before, ...pieces, after] }], losses: [] };
    },
  };
}
