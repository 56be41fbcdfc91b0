import * as z from 'zod';

/*
 * The id of a head or a label is made from the name it was first given (`@action`, `@action:pass`) and never changes.
 * So two people who add the same label at once add one label, and an annotation whose label is not in the taxonomy,
 * or has not arrived yet, can still be named and exported. `~2` tells apart a later label with the same first name.
 */

export const HeadId = z.string().regex(/^@[^/:]*$/);
export type HeadId = string;

export const LabelId = z.string().regex(/^@[^/:]*:[^/:]*$/);
export type LabelId = string;

function encode(name: string): string {
  return name.replace(/[%/:~\p{Surrogate}]/gu, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function decode(part: string): string {
  const name = part.replace(/~\d+$/, '');
  return name.replace(/%([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function firstFree(id: string, taken: (id: string) => boolean): string {
  let candidate = id;
  for (let n = 2; taken(candidate); n++) candidate = `${id}~${n}`;
  return candidate;
}

export function newHeadId(name: string, taken: (id: HeadId) => boolean = () => false): HeadId {
  return firstFree(`@${encode(name)}`, taken);
}

export function newLabelId(head: HeadId, name: string, taken: (id: LabelId) => boolean = () => false): LabelId {
  return firstFree(`${head}:${encode(name)}`, taken);
}

export function headOf(label: LabelId): HeadId {
  return label.slice(0, label.indexOf(':'));
}

/** The name that a head or a label had when its id was made. */
export function firstName(id: HeadId | LabelId): string {
  return decode(id.slice(Math.max(id.indexOf(':'), 0) + 1));
}
