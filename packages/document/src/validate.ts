import { JsonText, type Kind, parseWith, quote, RECORD_SCHEMAS, type RecordId, UserError } from '@touchline/model';
import { extraField, extraKeyOf, isMarkName, MARKS } from './layout.ts';

const FIXED_FIELDS: ReadonlySet<string> = new Set(['id', 'kind', 'text', 'extra']);

function invalid(place: string, cause: string): UserError {
  return new UserError('invalid', `${place}: ${cause}`);
}

function parse(place: string, json: unknown): unknown {
  try {
    if (typeof json === 'string') return JSON.parse(json);
  } catch {
    // Reported below, like a value that is no text at all.
  }
  throw invalid(place, 'the value must be JSON text');
}

function isKindName(kind: unknown): kind is Kind {
  return typeof kind === 'string' && Object.hasOwn(RECORD_SCHEMAS, kind);
}

/** Checks an entry of `records`, and returns its kind. */
export function checkRecord(id: RecordId, json: unknown): Kind {
  const place = `record ${quote(id)}`;
  const value = parse(place, json);
  if (typeof value !== 'object' || value === null || !('kind' in value) || !isKindName(value.kind)) {
    throw invalid(place, 'it has no known kind');
  }
  if ('text' in value || 'id' in value) throw invalid(place, 'its id and its text are stored apart');
  parseWith(RECORD_SCHEMAS[value.kind], { ...value, id }, `${value.kind} ${quote(id)}`);
  return value.kind;
}

function isExtraField(field: string): boolean {
  try {
    const key = extraKeyOf(field);
    return key !== undefined && extraField(key) === field;
  } catch {
    return false;
  }
}

/** Checks an entry of `changes`. Each field is valid by itself, so any merge of valid changes is a valid record. */
export function checkChange(kind: Kind, id: RecordId, field: string, json: unknown): void {
  const place = `${kind} ${quote(id)}.${field.slice(0, 80)}`;
  if (isMarkName(field)) {
    parseWith<unknown>(MARKS[field], parse(place, json), place);
    return;
  }
  const { shape } = RECORD_SCHEMAS[kind];
  const known = Object.hasOwn(shape, field) && !FIXED_FIELDS.has(field);
  if (!known && !isExtraField(field)) throw invalid(place, 'no such field can be changed');
  parseWith(known ? shape[field] : JsonText.optional(), parse(place, json) ?? undefined, place);
}

export function hasProse(kind: Kind): boolean {
  return 'text' in RECORD_SCHEMAS[kind].shape;
}
