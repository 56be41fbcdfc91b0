import {
  type AnyRecord,
  displayJson,
  type Event,
  flawsOf,
  isPrediction,
  type LabelId,
  namedValues,
  type RecordId,
  shownExtra,
  type Taxonomy,
} from '@touchline/model';
import { fold, wordsOf } from '../ui/search.ts';
import type { Review } from '../workflow/verdicts.ts';

/** What a person has chosen to see. It holds for the table, the timeline, stepping and the reel alike. */
export interface Filter {
  /** Words to find in an event's head, label and attributes. */
  text: string;
  /** Empty for every label. */
  labels: ReadonlySet<LabelId>;
  only: 'all' | 'predictions' | 'confirmed' | 'flawed' | 'unreviewed' | 'accepted' | 'flagged';
  /** Predictions of any kind below this are hidden. */
  confidence: number;
}

export const NO_FILTER: Filter = { text: '', labels: new Set(), only: 'all', confidence: 0 };

export function isFiltering({ text, labels, only, confidence }: Filter): boolean {
  return text.trim() !== '' || labels.size > 0 || only !== 'all' || confidence > 0;
}

/** The labels that a filter's ids stand for now: one that has since been merged stands for the label it went into. */
export function labelsNow(ids: ReadonlySet<LabelId>, taxonomy: Taxonomy): Set<LabelId> {
  return new Set(Array.from(ids, (id) => taxonomy.label(id).id));
}

export function confidenceOf(record: AnyRecord): number | undefined {
  return 'confidence' in record ? record.confidence : undefined;
}

export function confidentEnough(record: AnyRecord, { confidence }: Pick<Filter, 'confidence'>): boolean {
  return confidence === 0 || (confidenceOf(record) ?? 1) >= confidence;
}

function searchText(event: Event, taxonomy: Taxonomy): string {
  const label = event.label === undefined ? undefined : taxonomy.label(event.label);
  const attributes = namedValues(taxonomy.categories.eventAttributes, shownExtra(event)).map(
    ([key, json]) => `${key}:${displayJson(json)}`,
  );
  return fold([label?.headName, label?.name, ...attributes].join(' '));
}

export type ReviewOf = (id: RecordId) => Review | undefined;

/** A flagged event stays in view while it is being mended, and is then to be reviewed again. */
const REVIEWS: Partial<Record<Filter['only'], readonly (Review | undefined)[]>> = {
  unreviewed: [undefined, 'stale-accepted', 'stale-flagged'],
  accepted: ['accepted'],
  flagged: ['flagged', 'stale-flagged'],
};

export function filterTest(filter: Filter, taxonomy: Taxonomy, reviewOf: ReviewOf): (record: AnyRecord) => boolean {
  const words = wordsOf(filter.text);
  const { only } = filter;
  const labels = labelsNow(filter.labels, taxonomy);
  return (record) => {
    if (!confidentEnough(record, filter)) return false;
    if (record.kind !== 'event') return true;
    if (labels.size > 0 && (record.label === undefined || !labels.has(taxonomy.label(record.label).id))) return false;
    if (REVIEWS[only]?.includes(reviewOf(record.id)) === false) return false;
    if (only === 'flawed' && flawsOf(record, taxonomy).length === 0) return false;
    if ((only === 'predictions' || only === 'confirmed') && isPrediction(record) !== (only === 'predictions'))
      return false;
    const text = words.length > 0 ? searchText(record, taxonomy) : '';
    return words.every((word) => text.includes(word));
  };
}
