import { Keeper } from '../hub/kept.ts';
import { objectOf } from '../hub/values.ts';
import { ExactNumber, type JsonObject } from '../json/value.ts';

export const keeper = new Keeper('burst');

export const COVERAGE_LISTS = { absent: 'neg_category_ids', partial: 'not_exhaustive_category_ids' } as const;

export const FLAG_KEYS = ['is_gt', 'score'];

const BY_HAND = objectOf({ is_gt: true, score: new ExactNumber('1.0') });

/** The `is_gt` and `score` of a mask. `usual` is what a sequence's file gives those that people drew. */
export function flagsFor(confidence: number | undefined, usual: JsonObject = BY_HAND): JsonObject {
  return confidence === undefined ? usual : objectOf({ is_gt: false, score: confidence });
}
