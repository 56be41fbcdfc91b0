import { flatten } from '@touchline/formats';
import {
  byOrder,
  clockOf,
  headOf,
  isPrediction,
  type LabelId,
  liveRecords,
  ObjectIndex,
  ownerOf,
  type RecordId,
  type SampleRecord,
  shownExtra,
  type Taxonomy,
  type Time,
} from '@touchline/model';
import { derivedId } from './known-tracks.ts';
import { headIn, labelIn } from './labels.ts';

/** For each thing that a sample says, the records that say it: one list for each time that it is said. */
export type Contents = Map<string, RecordId[][]>;

/** What a sample says, whatever its records' ids. Its labels are `from`'s, and are compared as `to`'s. */
export function contentsOf(records: readonly SampleRecord[], from: Taxonomy, to: Taxonomy): Contents {
  const contents: Contents = new Map();
  const note = (said: readonly SampleRecord[], ...parts: unknown[]): void => {
    const key = derivedId(...parts);
    contents.set(key, [...(contents.get(key) ?? []), said.map(({ id }) => id)]);
  };
  const live = records.filter((record) => !record.deleted).sort(byOrder);
  const byId = new Map(live.map((record) => [record.id, record]));
  const [clock, inputs, choices] = [clockOf(records), liveRecords(records, 'input'), liveRecords(records, 'choice')];
  const label = (id?: LabelId): LabelId | undefined => id && labelIn(to, from.label(id).headName, from.label(id).name);
  const frame = ({ input, at }: Time): unknown => [
    Math.max(
      inputs.findIndex(({ id }) => id === input),
      0,
    ),
    at,
  ];
  const number = (id: RecordId | undefined): unknown => Reflect.get(byId.get(id ?? '') ?? {}, 'number');
  const listed = (record: SampleRecord): unknown[] => [
    isPrediction(record),
    'label' in record ? label(record.label) : null,
    'time' in record && record.time ? clock.span(record.time) : null,
    shownExtra(record),
    ...['kind', 'lang', 'variant', 'text', 'name', 'raw'].map((field) => Reflect.get(record, field)),
  ];
  const objects = new ObjectIndex(live);

  for (const record of live) {
    switch (record.kind) {
      case 'sample':
      case 'input':
      case 'choice':
      case 'shape':
        break;
      case 'marking': {
        const chosen = choices.filter(({ id }) => headOf(id) === record.id);
        const labels = [record.label, ...chosen.map(({ id }) => id)].flatMap((id) => label(id) ?? []).sort();
        note([record], record.kind, headIn(to, from.headName(record.id)), labels, isPrediction(record));
        break;
      }
      case 'track': {
        const keys = objects.inputsOf(record.id).flatMap((input) => objects.keysOf(record.id, input));
        if (keys.length === 0) note([record], record.kind, record.category, record.number);
        for (const key of keys) {
          const flat = flatten(key);
          const figure = flat?.geometry ?? record.number;
          if (flat) note(key.shapes, flat.kind, record.category, frame(flat.time), figure, isPrediction(flat));
        }
        break;
      }
      case 'link':
        note([record], record.kind, number(record.from), number(record.to), record.extra);
        break;
      case 'frame':
        note([record], record.kind, frame(record.time), record.annotated, record.extra);
        break;
      case 'coverage':
        note([record], record.kind, record.id);
        break;
      default: {
        const owner = byId.get(ownerOf(record));
        note([record], listed(record), owner && owner !== record ? listed(owner) : null);
      }
    }
  }
  return contents;
}
