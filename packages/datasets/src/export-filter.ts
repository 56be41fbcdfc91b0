import {
  type ExportFilter,
  extraValue,
  HEADER_ID,
  headOf,
  isPrediction,
  type ProjectRecord,
  SAMPLE_INFO_ID,
  type Sample,
  type SampleRecord,
} from '@touchline/model';

function splitOf(record: SampleRecord | ProjectRecord | undefined): string | undefined {
  const metadata = extraValue(record, 'metadata');
  const split =
    extraValue(record, 'split') ?? (metadata instanceof Object ? Reflect.get(metadata, 'split') : undefined);
  return typeof split === 'string' || typeof split === 'number' ? String(split) : undefined;
}

/** With a prediction go its parts, and with an object's last shape goes the object. */
function withoutPredictions(records: readonly SampleRecord[]): SampleRecord[] {
  const live = records.filter((record) => !record.deleted || record.kind === 'input');
  const shapes = live.filter((record) => record.kind === 'shape');
  const drawn = new Set(shapes.flatMap((shape) => (isPrediction(shape) ? [] : shape.track)));
  const gone = new Set([
    ...live.filter(isPrediction).map(({ id }) => id),
    ...shapes.flatMap(({ track }) => (drawn.has(track) ? [] : track)),
  ]);
  return live.filter((record) => !gone.has(record.id) && !(record.kind === 'choice' && gone.has(headOf(record.id))));
}

/** What a filter leaves of a sample. Whether it is approved is for the caller to ask the database. */
export function filtered(
  sample: Sample,
  project: readonly ProjectRecord[],
  { split, without_predictions }: ExportFilter,
): Sample | undefined {
  if (split !== undefined) {
    const own =
      splitOf(sample.records.find(({ id }) => id === SAMPLE_INFO_ID)) ??
      splitOf(project.find(({ id }) => id === HEADER_ID));
    if (own?.trim().toLowerCase() !== split.trim().toLowerCase()) return undefined;
  }
  return without_predictions ? { ...sample, records: withoutPredictions(sample.records) } : sample;
}
