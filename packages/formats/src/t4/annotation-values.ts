import type { Cuboid } from '@touchline/geometry';
import { type Outline, readStroke, type Stroke } from '@touchline/model';
import { listIn } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type Reader, score } from '../osl/fields.ts';
import { turn, vector } from '../osl/objects/space.ts';
import { flag, outline } from '../osl/objects/values.ts';
import { strokeIn } from './masks.ts';

/* What a row of annotations says. The writer reads the row again, to tell what has been edited since. */

/** T4's size is width, length, height. */
export function cuboidIn(row: JsonObject | undefined): Cuboid | undefined {
  const [center, size] = [vector.read(row?.get('translation') ?? null), vector.read(row?.get('size') ?? null)];
  const rotation = turn.read(row?.get('rotation') ?? null);
  return center && size && rotation && { center, size: [size[1], size[0], size[2]], rotation };
}

export const box: Reader<Outline> = {
  read: (value) => (Array.isArray(value) ? outline('box').read([value.slice(0, 2), value.slice(2)]) : undefined),
  expected: 'a box; use [xmin, ymin, xmax, ymax]',
};

export const mask: Reader<Stroke> = {
  read: strokeIn,
  expected: 'a mask; give its "size" as [height, width], and its "counts" in base64',
};

/** Datasets of boxes alone have a mask without pixels in every row. */
export function isBlank(stroke: Stroke): boolean {
  const pixels = readStroke(stroke);
  return !(pixels instanceof Error) && pixels.edges.length === 0;
}

/** That of the most confident of its models. Undefined for a person's annotation. */
export function confidenceIn(row: JsonObject | undefined): number | undefined {
  if (!flag.read(row?.get('automatic_annotation') ?? null)) return undefined;
  const scoreOf = (model: Json): number[] =>
    [(isObject(model) ? score.read(model.get('score') ?? null) : undefined) ?? []].flat();
  const scores = listIn(row, 'autolabel_metadata').flatMap(scoreOf);
  return scores.length > 0 ? scores.reduce((a, b) => Math.max(a, b)) : 1;
}
