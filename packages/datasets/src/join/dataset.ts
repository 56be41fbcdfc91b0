import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Note, type Reading, rebaseInput } from '@touchline/formats';
import {
  type Input,
  liveRecords,
  mainAddress,
  picturePath,
  quote,
  type Sample,
  type SampleRecord,
  Taxonomy,
} from '@touchline/model';
import { type Db, eachSample, findSample, type ProjectRow, sampleById } from '@touchline/store';
import { originalRecords, readProject, readRecords, sampleOfRow } from '../documents.ts';
import { type MediaFolders, measuredInput } from '../measure.ts';
import { rebaser } from '../paths.ts';
import { joinAnnotations } from './annotations.ts';
import { extendCategories, withCategory } from './categories.ts';
import { extendTaxonomy, translateLabels } from './labels.ts';
import { isSensor, keysToTry, looseKeysOf, taxonomyToJoin } from './made-up.ts';
import type { JoinTarget } from './target.ts';

export interface DatasetJoin {
  /** Samples that the project does not have, in its terms, ready to be added. */
  fresh: Sample[];
  /** How many are new, in those and in the samples that it has. */
  annotations: number;
  notes: Note[];
}

export interface JoinedFile {
  /** What its paths start from. */
  folder: string | null;
  /** The project's, to find the frames of a video that the file counts. */
  media: MediaFolders;
  /** It has been imported before, so a sample that the project lacks has been renamed or removed since. */
  again?: boolean;
}

function pathOf(input: Input | undefined): string | undefined {
  return input && isSensor(input) ? picturePath(input, 0) : input?.path;
}

function firstPath(records: readonly SampleRecord[]): string | undefined {
  return pathOf(liveRecords(records, 'input')[0]);
}

interface SampleIndex {
  byPath: Map<string | undefined, string>;
  /** Null where a key fits several samples. */
  byLooseKey: Map<string, string | null>;
  rows: { id: string; name: string }[];
}

async function indexSamples(db: Db, project: ProjectRow): Promise<SampleIndex> {
  const index: SampleIndex = { byPath: new Map(), byLooseKey: new Map(), rows: [] };
  for await (const row of eachSample(db, project.id)) {
    const sample = await sampleOfRow(db, project, row);
    for (const path of liveRecords(sample.records, 'input').map(pathOf)) {
      if (path !== undefined && !index.byPath.has(path)) index.byPath.set(path, row.id);
    }
    for (const key of looseKeysOf(sample)) index.byLooseKey.set(key, index.byLooseKey.has(key) ? null : row.id);
    index.rows.push({ id: row.id, name: sample.name });
  }
  return index;
}

/** Adds a file's labels to a project, and its annotations to the samples that it has: by id, else by input path. */
export async function joinDataset(
  into: JoinTarget,
  reading: Reading,
  { folder, media, again }: JoinedFile,
): Promise<DatasetJoin> {
  const { db, project } = into;
  const from = taxonomyToJoin(reading, new Taxonomy(await readProject(db, project)));
  let categories = new Map<number, number>();
  const to = await into.editProject((editor) => {
    extendTaxonomy(editor, from);
    categories = extendCategories(editor, from.categories);
  });
  const rebase = folder === null || project.folder === null ? undefined : rebaser(folder, project.folder);
  const result: DatasetJoin = { fresh: [], annotations: 0, notes: [] };
  const names = new Set(reading.samples.map(({ name }) => name));
  let known: SampleIndex | undefined;

  for (const [index, sample] of reading.samples.entries()) {
    const records = translateLabels(sample.records, from, to).map((record) => {
      if (record.kind === 'input') return rebase ? rebaseInput(record, rebase) : record;
      return 'modelOutput' in record ? { ...record, modelOutput: undefined } : withCategory(record, categories);
    });
    // An id that the reader made up from the position in the file says nothing about which sample is meant.
    const unnamed = sample.name === `sample_${index + 1}` && firstPath(records) !== undefined;
    const namesake = await findSample(db, project.id, sample.name);
    let target = unnamed ? undefined : namesake?.id;
    if (target === undefined && (unnamed || reading.predictions)) {
      known ??= await indexSamples(db, project);
      const { byPath, byLooseKey, rows } = known;
      // An export that has travelled keeps the project's paths, which then lead nowhere from its own folder.
      const written = firstPath(sample.records);
      const travelled = written !== undefined && (folder === null || !existsSync(resolve(folder, written)));
      target = byPath.get(firstPath(records)) ?? (travelled ? byPath.get(written) : undefined);
      if (reading.format !== 'osl')
        target ??=
          keysToTry(sample, reading)
            .map((key) => byLooseKey.get(key))
            .find(Boolean) ?? undefined;
      const [only] = rows;
      if (target === undefined && only && rows.length === 1 && sample.name === reading.madeUp?.sample) {
        result.notes.push({ place: '', message: `names no sample; joined to the only one, ${quote(only.name)}` });
        target = only.id;
      }
    }

    const place = reading.format === 'osl' ? `data[${index}]` : quote(sample.name);
    if (target === undefined) {
      if (again) continue;
      let name = sample.name;
      for (let n = 2; namesake && (names.has(name) || (await findSample(db, project.id, name))); n++)
        name = `${sample.name}__${n}`;
      names.add(name);
      if (reading.predictions) result.notes.push({ place, message: `no sample matches; added as ${quote(name)}` });
      result.fresh.push({ name, records });
      result.annotations += into.noteNew({ name, records }, to);
      continue;
    }
    const address = mainAddress(project, target);
    const counted = records.some((record) => record.kind === 'input' && record.frames);
    const own = counted ? liveRecords(await readRecords(db, address), 'input') : undefined;
    const inputs = own && (await Promise.all(own.map((input) => measuredInput(input, media))));
    const { predictions } = reading;
    const joining = {
      incoming: records,
      original: await originalRecords(db, address),
      taxonomy: to,
      inputs,
      predictions,
    };
    const { added, kept, notes } = await into.editSample(
      { key: target, id: (await sampleById(db, project.id, target))?.name ?? sample.name },
      to,
      (editor) => joinAnnotations(editor, joining),
    );
    result.annotations += added;
    for (const note of notes) result.notes.push({ place, message: `${quote(sample.name)} ${note}` });
    for (const { id } of kept) {
      result.notes.push({
        place,
        message: `${quote(sample.name)} keeps the label that it has under ${quote(to.headName(id))}`,
      });
    }
  }
  return result;
}
