import { Clock, type SampleRecord, Taxonomy } from '@touchline/model';
import { mattersOf, voicesOf } from '@touchline/quality';
import { expect, test } from 'vitest';
import { candidatesOf } from './candidates.ts';

function boxFrom(left: number): SampleRecord[] {
  const track = `track${left}`;
  const geometry = {
    type: 'box',
    points: [
      [left, 0],
      [100, 100],
    ],
  } as const;
  return [
    { kind: 'track', id: track, order: 0, number: 1, category: 1 },
    { kind: 'shape', id: `shape${left}`, order: 0, track, time: { at: 0 }, geometry },
  ];
}

test('a row gives each author’s own outline to show, and marks the chosen one', () => {
  const voices = voicesOf(
    ['Ana', 'Ben'].map((name, index) => ({ person: { id: name, name }, finished: true, records: boxFrom(index * 10) })),
    { taxonomy: new Taxonomy([]), clock: new Clock([]) },
  );
  const shown = mattersOf(voices, 0).map(({ claims }) =>
    claims
      .filter(({ person }) => person === 'Ben')
      .flatMap((claim) => candidatesOf(voices, claims, claim))
      .map(({ author, objects, chosen }) => [author, objects.on({ at: 0 })[0]?.outline?.points[0], chosen]),
  );
  expect(shown).toEqual([
    [
      ['Ana', [0, 0], false],
      ['Ben', [10, 0], true],
    ],
  ]);
});
