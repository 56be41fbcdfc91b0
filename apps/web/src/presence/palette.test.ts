import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { personColors } from './palette.ts';

test('up to eight people have different colours, the same in every browser', () => {
  const property = fc.property(fc.uniqueArray(fc.string(), { maxLength: 8 }), (ids) => {
    const colors = ids.map(personColors(ids));
    expect(new Set(colors).size).toBe(ids.length);
    expect(ids.map(personColors(ids.toReversed()))).toEqual(colors);
  });
  fc.assert(property, { seed: 1 });
});

test('in a team of up to eight, colours stay as people come and go', () => {
  const members = [...'afkpuzbg'];
  for (const id of members)
    expect(members.map(personColors([id], members))).toEqual(members.map(personColors(members)));
  expect(new Set([...'af'].map(personColors([...'af'], [...members, 'x']))).size).toBe(2);
});
