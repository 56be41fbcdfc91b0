import { expect, test } from 'vitest';
import { Taxonomy } from '../taxonomy.ts';
import { nameOfTrack } from './words.ts';

test.each([
  [1, 'dog 4'],
  [2, 'Team 2 #4'],
  [9, 'Category 9 #4'],
])('an object’s number stands apart from the name of category %i', (category, expected) => {
  const taxonomy = new Taxonomy([
    { kind: 'category', id: 'a', order: 0, number: 1, name: 'dog' },
    { kind: 'category', id: 'b', order: 1, number: 2, name: 'Team 2' },
  ]);
  expect(nameOfTrack({ kind: 'track', id: 't', order: 0, number: 4, category }, { taxonomy })).toBe(expected);
});
