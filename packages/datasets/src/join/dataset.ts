import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Note, type Reading, rebaseInput } from '@touchline/formats';
import { liveRecords, mainAddress, quote, type Sample, type SampleRecord, Taxonomy } from '@touchline/model';
import { type Db, eachSample, findSample, type ProjectRow } from '@touchline/store';
import { originalRecords, sampleOfRow } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';
import { rebaser } from '../paths.ts';
import { joinAnnotations } from './annotations.ts';
import { extendTaxonomy, translateLabels } from './labels.ts';

export interface DatasetJoin {
  /** Samples that the project does not have, in its terms, ready to be added. */
  fresh: Sample[];
  /** How many annotations went into samples that it has. */
  joined: number;
  notes: Note[];
}

function firstPath(records: readonly SampleRecord[]): string | undefined {
  return liveRecords(records, 'input')[0]?.path;
}

async function samplesByPath(db: Db, project: ProjectRow): Promise<Map<string | undefined, string>> {
  const index = new Map<string | undefined, string>();
  for await (const row of eachSample(db, project.id)) {
    for (const { path } of liveRecords((await sampleOfRow(db, project, row)).records, 'input')) {
      if (path !== undefined && !index.has(path)) index.set(path, row.id);
    }
  }
  return index;
}

/** Adds a file's labels to a project, and its annotations to the samples that it has: by id, else by input path. */
export async function joinDataset(
  db: Db,
  project: ProjectRow,
  reading: Reading,
  folder: string | null,
  actor: Actor,
): Promise<DatasetJoin> {
  const from = new Taxonomy(reading.project);
  const to = await editStored(db, mainAddress(project), actor, (editor) => extendTaxonomy(editor, from));
  const rebase = folder === null || project.folder === null ? undefined : rebaser(folder, project.folder);
  const result: DatasetJoin = { fresh: [], joined: 0, notes: [] };
  const names = new Set(reading.samples.map(({ name }) => name));
  let byPath: Map<string | undefined, string> | undefined;

  for (const [index, sample] of reading.samples.entries()) {
    const records = translateLabels(sample.records, from, to).map((record) => {
      if (record.kind === 'input') return rebase ? rebaseInput(record, rebase) : record;
      return 'modelOutput' in record ? { ...record, modelOutput: undefined } : record;
    });
    // An id that the reader made up from the position in the file says nothing about which sample is meant.
    const unnamed = sample.name === `sample_${index + 1}` && firstPath(records) !== undefined;
    const namesake = await findSample(db, project.id, sample.name);
    let target = unnamed ? undefined : namesake?.id;
    if (target === undefined && (unnamed || reading.predictions)) {
      byPath ??= await samplesByPath(db, project);
      // An export that has travelled keeps the project's paths, which then lead nowhere from its own folder.
      const written = firstPath(sample.records);
      const travelled = written !== undefined && (folder === null || !existsSync(resolve(folder, written)));
      target = byPath.get(firstPath(records)) ?? (travelled ? byPath.get(written) : undefined);
    }

    const place = `data[${index}]`;
    if (target === undefined) {
      let name = sample.name;
      for (let n = 2; namesake && (names.has(name) || (await findSample(db, project.id, name))); n++)
        name = `${sample.name}__${n}`;
      names.add(name);
      if (reading.predictions) result.notes.push({ place, message: `no sample matches; added as ${quote(name)}` });
      result.fresh.push({ name, records });
      continue;
    }
    const address = mainAddress(project, target);
    const joining = { incoming: records, original: await originalRecords(db, address), taxonomy: to };
    const { added, kept } = await editStored(db, address, actor, (editor) => joinAnnotations(editor, joining));
    result.joined += added;
    for (const { id } of kept) {
      result.notes.push({
        place,
        message: `${quote(sample.name)} keeps the label that it has under ${quote(to.headName(id))}`,
      });
    }
  }
  return result;
}
