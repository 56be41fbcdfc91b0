import { type Event, type Input, type ProjectRecord, type SampleRecord, Taxonomy } from '@touchline/model';
import { expect, test } from 'vitest';
import { findProblems, subjectOf } from './index.ts';

const label = (name: string, more = {}): ProjectRecord => ({
  kind: 'label',
  id: `@action:${name}`,
  name,
  order: 0,
  color: '#000000',
  ...more,
});
const taxonomy = new Taxonomy([
  { kind: 'head', id: '@action', name: 'action', order: 0 },
  label('pass'),
  label('shot'),
  label('kick', { mergedInto: '@action:pass' }),
]);
const video = (id: string, more = {}): Input => ({ kind: 'input', id, order: 0, type: 'video', path: id, ...more });
const tag = (id: string, name: string, at: number, more = {}): Event => ({
  kind: 'event',
  id,
  order: 0,
  label: `@action:${name}`,
  time: { at },
  ...more,
});

function problems(records: SampleRecord[], lengths: Record<string, number> = {}): string[] {
  const found = findProblems(subjectOf(records, taxonomy, ({ id }) => lengths[id]));
  return found.map(({ check, record, message }) => `${record.id} ${check.id}: ${message}`);
}

test('a near-duplicate is the later of two tags with one label, after merges, up to a second apart', () => {
  expect(
    problems([
      tag('b', 'kick', 2000),
      tag('a', 'pass', 1000),
      tag('apart', 'pass', 3001),
      tag('other', 'shot', 1000),
      tag('same', 'shot', 1000),
      tag('predicted', 'pass', 1500, { confidence: 0.5 }),
      tag('gone', 'pass', 2500, { deleted: true }),
    ]),
  ).toEqual([
    'same near-duplicate: "shot" is also tagged at the same time',
    'b near-duplicate: "pass" is also tagged 1000 ms earlier',
  ]);
});

test('the media runs from the first start to the last end, cut to its trims, and has no end while one is unknown', () => {
  const tags = [
    tag('early', 'pass', 999),
    tag('first', 'shot', 1000),
    tag('last', 'pass', 5000),
    tag('long', 'shot', 0, { time: { at: 4000, end: 5001 } }),
  ];
  const trimmed = video('a', { trimStart: 1000, trimEnd: 5000 });
  const early = 'early outside-media: It is at -00:00.001, before the media starts';
  expect(problems([trimmed, ...tags], { a: 60_000 })).toEqual([
    early,
    'long outside-media: It ends at 00:04.001, after the media ends at 00:04.000',
  ]);
  expect(problems([trimmed, video('b'), ...tags], { b: 4001 })).toEqual([early]);
  expect(problems([trimmed, video('b'), ...tags], { a: 2000 })).toEqual([early]);
});

test('flaws and empty texts are found, but not inside what has been deleted', () => {
  expect(
    problems([
      tag('a', 'dive', 1000),
      tag('b', 'pass', 0, { time: undefined }),
      { kind: 'caption', id: 'c', order: 0, text: ' \n' },
      { kind: 'caption', id: 'd', order: 0, text: 'A goal' },
      { kind: 'question', id: 'e', order: 0, text: '', deleted: true },
      { kind: 'answer', id: 'f', order: 0, question: 'e', text: '' },
    ]),
  ).toEqual([
    'b unreadable: It has no time',
    'c empty-text: The caption has no text',
    'a unknown-label: "dive" is not a label of "action"',
  ]);
});
