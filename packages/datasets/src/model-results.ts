import { readDataset } from '@touchline/formats';
import {
  can,
  count,
  type Limits,
  mainAddress,
  parseWith,
  quote,
  REOPENED_WARNING,
  type RunRequest,
  type SampleRecord,
  Taxonomy,
  UserError,
} from '@touchline/model';
import {
  changeRun,
  findRun,
  projectById,
  requestOfRun,
  roleOf,
  type Store,
  sampleById,
  stagedSample,
} from '@touchline/store';
import * as z from 'zod';
import { originalRecords, readProject } from './documents.ts';
import { editStored } from './edit-stored.ts';
import { parseExactly } from './exact-json.ts';
import { joinAnnotations } from './join/annotations.ts';
import { translateLabels } from './join/labels.ts';

const SUBJECT = 'The model’s result';
const MAX_NOTES = 20;

const Entry = z.record(z.string(), z.unknown());
type Entry = z.infer<typeof Entry>;

const LISTS = { localization: 'events', description: 'captions', dense_description: 'dense_captions' } as const;

/** The taxonomy as a model service is told it, in OSL's shape. */
export function oslLabels(taxonomy: Taxonomy): Record<string, { type: string; labels: string[] }> {
  const heads = taxonomy.heads.map(({ id, name, type = 'single_label' }) => [
    name,
    { type, labels: taxonomy.labelsOf(id).map((label) => label.name) },
  ]);
  return Object.fromEntries(heads);
}

function isNumber(value: unknown): boolean {
  return (typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')) && Number.isFinite(+value);
}

/** The part of a result that its task is about, as an OSL sample. Each entry goes through `mark`. */
function blocksOf(item: Entry, { task, parameters }: RunRequest, mark: (entry: Entry) => Entry): object {
  const take = <T>(key: string, schema: z.ZodType<T>): T => parseWith(schema, item[key], `${SUBJECT}: ${key}`);
  if (task === 'classification') {
    const heads = Object.entries(take('labels', z.record(z.string(), Entry)));
    return { labels: Object.fromEntries(heads.map(([head, entry]) => [head, mark(entry)])) };
  }
  if (task === 'question_answer') {
    const answer = take('answer', z.union([z.string().transform((text) => ({ text })), Entry]));
    return { answers: [{ question: parameters.question, answers: [mark(answer)] }] };
  }
  const usual = task === 'localization' ? { head: parameters.head } : { lang: parameters.language };
  const key = LISTS[task];
  return { [key]: take(key, z.array(Entry)).map((entry) => mark({ ...usual, ...entry })) };
}

/** Reads a result as a file of predictions would be read. Nothing in it can pass for a person's work. */
function readResult(
  item: Entry,
  request: RunRequest,
  taxonomy: Taxonomy,
  limits: Limits,
): { records: SampleRecord[]; notes: string[] } {
  let unscored = 0;
  const blocks = blocksOf(item, request, ({ confidence, confidence_score, touchline: _, ...entry }) => {
    const score = [confidence_score, confidence].find(isNumber);
    if (score === undefined) unscored++;
    return { ...entry, confidence_score: score ?? 1, inference_model_id: request.model_id };
  });
  const file = new TextEncoder().encode(
    JSON.stringify({ labels: oslLabels(taxonomy), data: [{ id: 'result', ...blocks }] }),
  );
  const reading = readDataset(SUBJECT, file, { from: 'osl', predictions: true, limits });
  const own = reading.notes.filter(({ place }) => place.startsWith('data[0].'));
  const notes = own.map(({ place, message }) => `${place.slice('data[0].'.length)}: ${message}`);
  if (unscored > 0) notes.unshift(`${count(unscored, 'result')} came without a confidence, and got 1`);
  const records = reading.samples.flatMap((sample) => sample.records);
  return { records: translateLabels(records, new Taxonomy(reading.project), taxonomy), notes };
}

/** The service counts from the start of the file that it was sent. */
function ontoClock(record: SampleRecord, offset: number): SampleRecord {
  if (!('time' in record) || !record.time) return record;
  const { at, end } = record.time;
  return { ...record, time: end === undefined ? { at: at + offset } : { at: at + offset, end: end + offset } };
}

/** Adds a run's result to its sample and ends the run, in one transaction. A run that has ended adds nothing. */
export function deliverResult(store: Store, id: string, itemJson: string, limits: Limits): Promise<void> {
  return store.write(async (db) => {
    const run = await findRun(db, id);
    const project = run && (await projectById(db, run.project_id));
    if (!run || !project || !(await changeRun(db, id, { progress: null }))) return;
    const role = await roleOf(db, project.id, run.author);
    if (role === undefined || !can({ role }, 'annotate')) {
      throw new UserError('forbidden', 'Whoever started this run may no longer edit, so its results were left out');
    }
    if (!(await sampleById(db, project.id, run.sample_id))) {
      throw new UserError('not-found', 'The sample was removed while the model ran; restore it, and run it again');
    }
    const [address, taxonomy] = [mainAddress(project, run.sample_id), new Taxonomy(await readProject(db, project))];
    const { records, notes } = readResult(Entry.parse(parseExactly(itemJson)), requestOfRun(run), taxonomy, limits);
    const approved = (await stagedSample(db, run.sample_id)).stage === 'approved';
    const incoming = records.map((record) => ontoClock(record, run.clock_offset));
    const joining = { incoming, original: await originalRecords(db, address), taxonomy };
    const { added, kept } = await editStored(
      db,
      address,
      { author: run.author, limits, begunEarlier: true },
      (editor) => joinAnnotations(editor, joining),
    );
    const all = [
      ...(approved && added > 0 ? [REOPENED_WARNING] : []),
      ...kept.map((marking) => `The sample keeps the label that it has under ${quote(taxonomy.headName(marking.id))}`),
      ...notes,
    ];
    const shown = all.length > MAX_NOTES ? [...all.slice(0, MAX_NOTES), `And ${all.length - MAX_NOTES} more`] : all;
    await changeRun(db, id, { state: 'succeeded', added, notes: JSON.stringify(shown) });
  });
}
