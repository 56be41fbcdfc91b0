import { type Extra, Outline, Side } from '@touchline/model';
import { printCompact } from '../../json/print.ts';
import type { Json } from '../../json/value.ts';
import { type Fields, object, type Reader, score } from '../fields.ts';

function wholeNumber(expected: string, accept: (value: number) => boolean): Reader<number> {
  const read = (value: Json): number | undefined => {
    const number = score.read(value);
    return number !== undefined && Number.isSafeInteger(number) && accept(number) ? number : undefined;
  };
  return { read, expected };
}

export const integer = wholeNumber('a whole number', () => true);
/** It leaves room above itself for the tracks that people add. */
export const trackNumber = wholeNumber('a track id; use a whole number', (value) => Math.abs(value) <= 2 ** 52);
export const side = wholeNumber('a size in pixels, from 1 to 65535', (value) => Side.safeParse(value).success);

export const flag: Reader<boolean> = {
  read: (value) => {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : value;
    if (word === true || word === 'true' || word === 1) return true;
    return word === false || word === 'false' || word === 0 ? false : undefined;
  },
  expected: 'true or false',
};

export const text: Reader<string> = {
  read: (value) => (typeof value === 'string' && value.isWellFormed() ? value : undefined),
  expected: 'text in double quotes',
};

export const integers: Reader<number[]> = {
  read: (value) => {
    const numbers = Array.isArray(value) ? value.flatMap((item) => integer.read(item) ?? []) : [];
    return Array.isArray(value) && numbers.length === value.length ? numbers : undefined;
  },
  expected: 'a list of whole numbers',
};

const POINTS_OF: Record<Outline['type'], string> = {
  box: 'two corners',
  polygon: 'three or more points',
  polyline: 'two or more points',
  point: 'one point',
};

export function isOutlineType(type: unknown): type is Outline['type'] {
  return typeof type === 'string' && Object.hasOwn(POINTS_OF, type);
}

export function outline(type: Outline['type']): Reader<Outline> {
  const numbers = (point: Json): unknown => (Array.isArray(point) ? point.map(score.read) : undefined);
  return {
    read: (value) => (Array.isArray(value) ? Outline.safeParse({ type, points: value.map(numbers) }).data : undefined),
    expected: `a ${type}; give ${POINTS_OF[type]}, each as [x, y]`,
  };
}

export function takeAttributes(fields: Fields): Extra | undefined {
  const attributes = fields.take('attributes', object);
  return attributes?.size ? Array.from(attributes, ([name, value]) => [name, printCompact(value)]) : undefined;
}
