import { expect, test } from 'vitest';
import { matchByTail } from './path-tails.ts';

const match = (missing: string[], files: string[], present: string[] = []): unknown =>
  Object.fromEntries(matchByTail(missing, present, files));

test('videos that share a name go by their folders, in any letter case', () => {
  expect(match(['C:/old/a/1.mp4', 'old/B/1.mp4'], ['/new/b/1.mp4', '/new/a/1.MP4'])).toEqual({
    'C:/old/a/1.mp4': '/new/a/1.MP4',
    'old/B/1.mp4': '/new/b/1.mp4',
  });
});

test('a file that belongs to another path is not handed out for its name alone', () => {
  expect(match(['a/1.mp4', 'b/1.mp4'], ['/new/a/1.mp4'])).toEqual({ 'a/1.mp4': '/new/a/1.mp4' });
  expect(match(['b/1.mp4'], ['/new/a/1.mp4'], ['a/1.mp4'])).toEqual({});
  expect(match(['c/1.mp4'], ['/new/a/1.mp4', '/new/b/1.mp4'], ['a/1.mp4', 'b/1.mp4'])).toEqual({});
});

test('a tie, either way round, is left for a person', () => {
  expect(match(['1.mp4'], ['/a/1.mp4', '/b/1.mp4'])).toEqual({ '1.mp4': null });
  expect(match(['a/1.mp4', 'b/1.mp4'], ['/new/1.mp4'])).toEqual({ 'a/1.mp4': null, 'b/1.mp4': null });
});

test('only whole names match', () => {
  expect(match(['a/1.mp4'], ['/a/11.mp4'])).toEqual({});
});
