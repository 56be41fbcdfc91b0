import { type Categories, freeKey, oncePer } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import { pictureOf } from './state.ts';

/** Handed out in the categories' order, so that a new category takes nobody's key. */
export const categoryKeys = oncePer((categories: Categories): { number: number; key: string }[] => {
  const taken = new Set<string>();
  return categories.records.flatMap(({ number }) => {
    const key = freeKey(categories.get(number).name, taken);
    if (key === undefined) return [];
    taken.add(key);
    return [{ number, key }];
  });
});

/** Makes this the category of the objects that are drawn next. */
export function drawCategory(sample: OpenSample, number: number): void {
  pictureOf(sample).chooseCategory(number);
  // Or the brush would go on adding to the selected object.
  sample.select([]);
}
