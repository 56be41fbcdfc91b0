import { HEADER_ID, type Header, Taxonomy } from '@touchline/model';
import type { ReadOptions, ReadResult } from '../format.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { Fields, preview } from './fields.ts';
import { takeCategories } from './objects/categories.ts';
import { takeLegacyQuestions } from './read-questions.ts';
import { readSample } from './read-sample.ts';
import { takeTaxonomy } from './read-taxonomy.ts';
import { nameSamples } from './sample-names.ts';

export function headerDefaults(today: string): JsonObject {
  return new Map<string, Json>([
    ['version', '2.0'],
    ['date', today],
    ['dataset_name', 'Untitled Dataset'],
    ['description', ''],
    ['metadata', new Map()],
  ]);
}

function takeData(source: Source): [root: JsonObject, data: Json[]] {
  const { root } = source.outline();
  if (!isObject(root)) throw source.refusal('an OSL file is one object with a "data" list, such as {"data": []}');
  const data = root.get('data');
  if (data === undefined)
    throw source.refusal('data: is missing; an OSL file lists its samples there, as "data": [...]');
  if (!Array.isArray(data))
    throw source.refusal(`data: ${preview(data)} is not a list; put the samples in "data": [...]`);
  root.delete('data');
  return [root, data];
}

export function readOsl(source: Source, options: ReadOptions): ReadResult {
  return readOslRoot(...takeData(source), source, options, source.outline().entry);
}

/** Takes `root` and `data` apart as it goes. With `entryAt`, `data` holds an outline's stubs. */
export function readOslRoot(
  root: JsonObject,
  data: Json[],
  source: Pick<Source, 'name' | 'notes' | 'limits'>,
  options: ReadOptions,
  entryAt: (index: number) => Json = (index) => data[index] ?? null,
): ReadResult {
  const { notes, limits } = source;
  const metadata = root.get('metadata');
  const modelOutput = isObject(metadata) && metadata.get('type') === 'predictions';
  const predictions = modelOutput || options.predictions === true;

  const fields = new Fields(root, '', notes);
  const headsAndLabels = takeTaxonomy(fields, notes);
  const categories = takeCategories(fields, notes);
  const questions = takeLegacyQuestions(fields);
  const modalities = root.get('modalities');
  if (modalities !== undefined && !Array.isArray(modalities)) {
    fields.warn('modalities', `${preview(modalities)} is not a list`);
  }
  for (const [key, value] of headerDefaults(options.today)) if (!root.has(key)) root.set(key, value);
  const header: Header = { kind: 'header', id: HEADER_ID, order: 0, extra: fields.leftovers().extra };

  const context = {
    file: source.name,
    notes,
    limits,
    taxonomy: new Taxonomy([...headsAndLabels, ...categories]),
    questions,
    predictions,
    modelOutput,
  };
  const samples = nameSamples(data, notes).map((name, index) => {
    const entry = entryAt(index);
    // Lets go of the parsed entry, which is several times the size of its records.
    data[index] = null;
    return readSample(entry, name, `data[${index}]`, context);
  });
  return { project: [header, ...headsAndLabels, ...categories], samples, predictions };
}
