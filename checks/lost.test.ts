import { expect, test } from 'vitest';
import { lost, parseExactly } from './lost.ts';

const sample = (fields: string) => parseExactly(`{"data": [{${fields}}]}`);

test('the save-time rules are let through', () => {
  const before = sample('"captions": [], "events": [{"position_ms": "9"}, {"position_ms": 1}]');
  expect(lost(before, sample('"id": "sample_1", "events": [{"position_ms": 1}, {"position_ms": 9}]'))).toEqual([]);
});

test.each([
  ['"events": [{"team": "home"}]', '"events": [{}]', '.data[0].events[0].team: home became undefined'],
  ['"events": [{}, {}]', '"events": [{}]', '.data[0].events: a list of 2 became a list of 1'],
  [
    '"events": [{"position_ms": "soon"}]',
    '"events": [{"position_ms": 0}]',
    '.data[0].events[0].position_ms: soon became 0',
  ],
  ['"n": 9007199254740993', '"n": 9007199254740992', '.data[0].n: 9007199254740993 became 9007199254740992'],
  ['"inputs": []', '', '.data[0].inputs: a list of 0 became undefined'],
  ['', '"touchline": 1', '.data[0].touchline: undefined became 1'],
])('{%s} exported as {%s} is a loss', (before, after, message) => {
  expect(lost(sample(before), sample(after))).toEqual([message]);
});
