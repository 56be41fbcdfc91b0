import {
  byOrder,
  type Clock,
  headOf,
  isAnnotationKind,
  isPrediction,
  type LabelId,
  type Millis,
  type Naming,
  ownerOf,
  type Person,
  positionOf,
  type RecordId,
  type SampleRecord,
  type Taxonomy,
} from '@touchline/model';

/** One person's blind pass over one sample. */
export interface PassContent {
  person: Person;
  finished: boolean;
  records: readonly SampleRecord[];
}

/** One thing that one person says of a sample: an annotation with its parts. */
export interface Claim {
  id: RecordId;
  person: string;
  records: SampleRecord[];
  /** Events are compared by label and time, classifications by their labels, objects by overlap, and the rest is not compared. */
  type: 'event' | 'classification' | 'object' | 'other';
  head: string;
  labels: LabelId[];
  /** Equal for claims that say the same, whenever they say it. */
  value: string;
  /** 0 for what has no time. */
  start: Millis;
  timed: boolean;
}

function claimOf(person: string, id: RecordId, parts: SampleRecord[], taxonomy: Taxonomy, clock: Clock): Claim[] {
  const own = parts.find((record) => record.id === id);
  if (!own || isPrediction(own)) return [];
  const shapes = parts.filter(({ kind }) => kind === 'shape');
  if (own.kind === 'track' && shapes.every(isPrediction)) return [];
  const starts = [own, ...shapes].flatMap((record) => positionOf(record, clock) ?? []);
  const position = starts.length > 0 ? starts.reduce((a, b) => Math.min(a, b)) : undefined;
  const base = {
    id,
    person,
    records: [own, ...parts.filter((part) => part !== own).sort(byOrder)],
    start: position ?? 0,
    timed: position !== undefined,
  };
  if (own.kind === 'event' && own.label !== undefined && position !== undefined) {
    const label = taxonomy.label(own.label);
    return [{ ...base, type: 'event', head: label.head, labels: [label.id], value: label.id }];
  }
  if (own.kind === 'track')
    return [{ ...base, type: 'object', head: '', labels: [], value: taxonomy.categories.get(own.category).name }];
  if (own.kind !== 'marking') return [{ ...base, type: 'other', head: '', labels: [], value: `${person} ${id}` }];
  const ids = parts.flatMap((part) => (part.kind === 'choice' && headOf(part.id) === id ? part.id : []));
  const labels = [...new Set([own.label ?? [], ids].flat().map((label) => taxonomy.label(label).id))].sort();
  const head = taxonomy.head(id)?.id ?? id;
  return [{ ...base, type: 'classification', head, labels, value: JSON.stringify([head, labels]) }];
}

/** Predictions are nobody's claim. */
export function claimsOf(person: string, records: readonly SampleRecord[], { taxonomy, clock }: Naming): Claim[] {
  const live = records.filter((record) => !record.deleted && isAnnotationKind(record.kind));
  return [...Map.groupBy(live, ownerOf)].flatMap(([id, parts]) => claimOf(person, id, parts, taxonomy, clock));
}

export interface Voice {
  person: Person;
  claims: Claim[];
}

/** Someone who has neither begun nor finished has not said that there is nothing, and so does not count. */
export function voicesOf(passes: readonly PassContent[], naming: Naming): Voice[] {
  return passes.flatMap(({ person, finished, records }) => {
    const claims = claimsOf(person.id, records, naming);
    return finished || claims.length > 0 ? [{ person, claims }] : [];
  });
}
