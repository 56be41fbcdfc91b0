import { formatNamed, isFormat, type Note, type Reading, rebaseInput } from '@touchline/formats';
import {
  count,
  type ImportTarget,
  inwardRecords,
  isPrediction,
  liveRecords,
  mainAddress,
  quote,
  type Sample,
  type SampleRecord,
  Taxonomy,
} from '@touchline/model';
import { findSample } from '@touchline/store';
import { originalRecords, readProject, readRecords } from '../documents.ts';
import { type MediaFolders, measuredInput } from '../measure.ts';
import { rebaser } from '../paths.ts';
import { joinAnnotations } from './annotations.ts';
import { extendCategories, withCategory } from './categories.ts';
import { type Held, HeldFinder } from './held.ts';
import { withoutHeldTaxonomy } from './held-taxonomy.ts';
import { extendTaxonomy, translateLabels } from './labels.ts';
import { taxonomyToJoin } from './made-up.ts';
import { type Match, matchSamples } from './match-samples.ts';
import type { SampleOutlines } from './sample-outlines.ts';
import type { JoinTarget } from './target.ts';

export interface DatasetJoin {
  /** Samples that the project does not have, in its terms, ready to be added. */
  fresh: Sample[];
  /** How many are new, in those and in the samples that it has. */
  annotations: number;
  notes: Note[];
  /** Where each of the file's samples goes. */
  targets: ImportTarget[];
}

export interface JoinedFile {
  /** What its paths start from. */
  folder: string | null;
  /** The project's, to find the frames of a video that the file counts. */
  media: MediaFolders;
  outlines: SampleOutlines;
  /** It has been imported before, so a sample that the project lacks has been removed since. */
  again?: boolean;
  /** The targets that the person has chosen, as `TO` or `FROM=TO`. */
  sample?: readonly string[];
}

/** A guess is told, so that the person can choose otherwise. */
function guessOf({ by, name = '' }: Match): string | undefined {
  if (by === 'only_sample') return `names no sample; joined to the only one, ${quote(name)}`;
  return by === 'content' ? `names no sample; joined to ${quote(name)}, which has most of what is in it` : undefined;
}

/** What a sample does not take although it differs from the file, in words that follow its name. */
function leftOutOf({ outdated = 0, rescored = 0 }: Partial<Held> = {}): string[] {
  return [
    ...(outdated > 0
      ? [`does not take back ${count(outdated, 'annotation')} that it had, changed or deleted since`]
      : []),
    ...(rescored > 0 ? [`keeps its own confidence for ${count(rescored, 'prediction')} that it has already`] : []),
  ];
}

/** Adds a file's labels to a project, its annotations to the samples that it has, and lists the samples that it lacks. */
export async function joinDataset(
  into: JoinTarget,
  reading: Reading,
  { folder, media, outlines, again, sample: chosen = [] }: JoinedFile,
): Promise<DatasetJoin> {
  const { db, project } = into;
  const projectRecords = await readProject(db, project);
  const taxonomy = new Taxonomy(projectRecords);
  const newPath = folder === null || project.folder === null ? undefined : rebaser(folder, project.folder);
  const rebase = ({ name, records }: Sample): Sample => ({
    name,
    records: records.map((record) => (record.kind === 'input' && newPath ? rebaseInput(record, newPath) : record)),
  });
  const finder = new HeldFinder(db, project, projectRecords, reading, media);
  const matches = await matchSamples({ db, project, reading, folder, rebase, held: finder, outlines, chosen });
  const held = new Map<Sample, Held>();
  for (const [index, sample] of reading.samples.entries()) {
    const key = matches[index]?.id;
    if (key !== undefined) held.set(sample, await finder.find(sample, key));
  }

  const from = taxonomyToJoin(reading, taxonomy);
  const alone = matches.some(Boolean) ? undefined : await finder.listedAlone();
  const wanted = taxonomyToJoin(reading, taxonomy, withoutHeldTaxonomy(reading, held, alone));
  let categories = new Map<number, number>();
  const to = await into.editProject((editor) => {
    extendTaxonomy(editor, wanted);
    categories = extendCategories(editor, wanted.categories);
  });
  const result: DatasetJoin = { fresh: [], annotations: 0, notes: [], targets: [] };
  const names = new Set(reading.samples.map(({ name }) => name));

  for (const [index, sample] of reading.samples.entries()) {
    const match = matches[index];
    if (!match || (again && match.id === undefined && !match.by)) continue;
    const translated = translateLabels(rebase(sample).records, from, to).map((record): SampleRecord => {
      return 'modelOutput' in record ? { ...record, modelOutput: undefined } : withCategory(record, categories);
    });
    const records = inwardRecords(translated, to.categories);
    const place = reading.format === 'osl' ? `data[${index}]` : quote(sample.name);
    const { id: target, name: targetName = sample.name, by } = match;
    result.targets.push({ from: sample.name, sample: target === undefined ? null : targetName, by });
    if (target === undefined) {
      const taken = await findSample(db, project.id, sample.name);
      let name = sample.name;
      for (let n = 2; taken && (names.has(name) || (await findSample(db, project.id, name))); n++)
        name = `${sample.name}__${n}`;
      names.add(name);
      if (reading.predictions && !by)
        result.notes.push({ place, message: `no sample matches; added as ${quote(name)}` });
      result.fresh.push({ name, records });
      result.annotations += into.noteNew({ name, records }, to);
      continue;
    }
    const guess = guessOf(match);
    if (guess) result.notes.push({ place: '', message: guess });
    const own = held.get(sample);
    for (const note of leftOutOf(own)) result.notes.push({ place, message: `${quote(targetName)} ${note}` });
    if (own?.missing === 0) continue;
    const address = mainAddress(project, target);
    const counted = records.some((record) => record.kind === 'input' && record.frames);
    const inputs = counted ? liveRecords(await readRecords(db, address), 'input') : undefined;
    const joining = {
      incoming: records,
      // Translating gives some records another id, and keeps their places.
      held: new Set(records.flatMap(({ id }, n) => (own?.records.has(sample.records[n]?.id ?? '') ? id : []))),
      original: await originalRecords(db, address),
      taxonomy: to,
      inputs: inputs && (await Promise.all(inputs.map((input) => measuredInput(input, media)))),
      predictions: reading.predictions,
      everyFrame: isFormat(reading.format) && formatNamed(reading.format).countsFrames,
    };
    const { added, kept, notes } = await into.editSample({ key: target, id: targetName }, to, (editor) =>
      joinAnnotations(editor, joining),
    );
    result.annotations += added;
    for (const note of notes) result.notes.push({ place, message: `${quote(targetName)} ${note}` });
    for (const { id } of kept) {
      const predicted = records.some((record) => record.id === id && isPrediction(record));
      const message = `${quote(targetName)} keeps the label that it has under ${quote(to.headName(id))}`;
      result.notes.push({ place, message: predicted ? `${message}, so the prediction is not stored` : message });
    }
  }
  return result;
}
