/* Compares an OSL file with its export. It shares no code with Touchline's reader, so that it can catch its faults. */

type Value = null | boolean | number | bigint | string | Value[] | Fields;
type Fields = { [key: string]: Value };

const NUMERIC = /\.(position_ms|start_ms|end_ms|fps|confidence_score)$/;
const TIME_ORDERED = /^\.data\[\d+\]\.(events|dense_captions)$/;
const MAY_BE_ADDED =
  /^\.(version|date|dataset_name|description|modalities|metadata|labels|data\[\d+\]\.(id|inputs\[\d+\]\.type))$/;
const DROPPED_WHEN_EMPTY = /^\.data\[\d+\]\.(labels|events|captions|dense_captions|answers|metadata)$/;

/** Integers beyond 2^53 stay exact. */
export function parseExactly(text: string): Value {
  return JSON.parse(text.replace(/^\uFEFF/, ''), (_key, value, context?: { source?: string }) =>
    /^-?\d{16,}$/.test(context?.source ?? '') ? BigInt(context?.source ?? 0) : value,
  );
}

function isFields(value: Value | undefined): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isEmpty(value: Value | undefined): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}

function startOf(entry: Value): number {
  const start = isFields(entry) ? Number(entry.position_ms ?? entry.start_ms) : Number.NaN;
  return Number.isNaN(start) ? Number.MAX_VALUE : start;
}

/** Every difference. With `saveRules`, those that the common save-time rules ask for are let through. */
export function differences(
  before: Value | undefined,
  after: Value | undefined,
  saveRules: boolean,
  place = '',
): string[] {
  if (saveRules) {
    if (before === undefined && MAY_BE_ADDED.test(place)) return [];
    if (after === undefined && isEmpty(before) && DROPPED_WHEN_EMPTY.test(place)) return [];
    if (typeof before === 'string' && NUMERIC.test(place) && Number(before) === after) return [];
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    const ordered = saveRules && TIME_ORDERED.test(place) ? before.toSorted((a, b) => startOf(a) - startOf(b)) : before;
    return ordered.flatMap((item, index) => differences(item, after[index], saveRules, `${place}[${index}]`));
  }
  if (isFields(before) && isFields(after)) {
    const [was, is] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
    return [...new Set([...was.keys(), ...is.keys()])].flatMap((key) =>
      differences(was.get(key), is.get(key), saveRules, `${place}.${key}`),
    );
  }
  const show = (value: Value | undefined): string =>
    Array.isArray(value) ? `a list of ${value.length}` : isFields(value) ? 'an object' : String(value);
  return before === after ? [] : [`${place}: ${show(before)} became ${show(after)}`];
}

function listAt(value: Value | undefined, key: string): Value[] {
  const list = isFields(value) ? value[key] : undefined;
  return Array.isArray(list) ? list : [];
}

/** What an export lost or invented, beyond the save-time rules. */
export function lost(file: Value, exported: Value): string[] {
  const inputs = listAt(exported, 'data').flatMap((sample) => listAt(sample, 'inputs'));
  const modalities = [
    ...new Set(inputs.flatMap((input) => (isFields(input) && typeof input.type === 'string' ? [input.type] : []))),
  ];
  return differences(isFields(file) && modalities.length > 0 ? { ...file, modalities } : file, exported, true);
}
