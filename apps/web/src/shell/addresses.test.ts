import { expect, test } from 'vitest';
import { editAddress, nextAddress, readPlace } from './addresses.ts';

test('a place survives its address, whatever its names hold', () => {
  const place = { project: 'a&b #1', sample: 'half/1?é', time: -40, selection: ['x,y', '@a%002f:b', '%2C'] };
  expect(readPlace(new URL(editAddress(place), 'http://touchline.test').search)).toEqual(place);
});

test.each(['', 'soon', '1e99'])('the time %j is ignored', (time) => {
  expect(readPlace(`?project=p&t=${time}`)?.time).toBeUndefined();
});

test('signing in leads only to our own pages', () => {
  const origin = 'http://touchline.test';
  const after = (next: string): string => nextAddress(`?${new URLSearchParams({ next })}`, origin);
  expect(after('/join/#abc')).toBe(`${origin}/join/#abc`);
  for (const next of ['//other.test/', '/\\other.test', 'javascript:1', 'http://', `blob:${origin}/1`]) {
    expect(after(next)).toBe(`${origin}/`);
  }
});
