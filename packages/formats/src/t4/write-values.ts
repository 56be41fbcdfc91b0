import { isTicked } from '@touchline/model';
import { objectOf, textIn } from '../hub/values.ts';
import { printCompact } from '../json/print.ts';
import type { Json, JsonObject } from '../json/value.ts';
import type { Appearance } from '../objects/reel.ts';
import { score } from '../osl/fields.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { vector } from '../osl/objects/space.ts';
import { confidenceIn } from './annotation-values.ts';
import { LEVELS, levelOf, tagsOf, tagsOn, VALUE_COLUMNS } from './attributes.ts';
import { tokenOf } from './rows.ts';
import { type AnnotationTable, rowsOf } from './schema.ts';
import type { Stage } from './write-frames.ts';

/* An annotation's attributes and its confidence, as columns. What has not been edited stays as the row has it. */

/** Scenes that add the same row share it. */
function addShared({ lookup }: Stage, table: string, key: string, value: string): JsonObject {
  return lookup.add(table, objectOf({ token: lookup.freeToken(table, value), [key]: value, description: '' }));
}

function putTags(row: JsonObject, tags: readonly string[], stage: Stage): void {
  const before = tagsOn(row, stage.lookup);
  if (row.has('attribute_tokens') && before.length === tags.length && before.every((tag) => tags.includes(tag))) return;
  const known = rowsOf(stage.lookup.tables, 'attribute');
  const rowFor = (tag: string): JsonObject =>
    known.find((one) => textIn(one, 'name') === tag) ?? addShared(stage, 'attribute', 'name', tag);
  row.set('attribute_tokens', tags.map(rowFor).map(tokenOf));
}

/** The devkit needs a token, and has the level `unavailable` for a visibility that nobody gave. */
function putVisibility(row: JsonObject, level: string | undefined, stage: Stage): void {
  const { lookup, outlet } = stage;
  const stated = textIn(row, 'visibility_token');
  if (stated && levelOf(lookup.follow(row, 'visibility')) === level) return;
  if (stated === '' && level === undefined)
    outlet.lose('gaps in sample_annotation.visibility_token, which get a default');
  const known = [...lookup.index('visibility').values()].find((one) => levelOf(one) === level);
  row.set('visibility_token', tokenOf(known ?? addShared(stage, 'visibility', 'level', level ?? 'unavailable')));
}

function putColumn(row: JsonObject, key: string, value: Json | undefined, fits: boolean): boolean {
  const before = row.get(key) ?? null;
  if (printCompact(before) === printCompact(value ?? null)) return true;
  if (value !== undefined && fits) row.set(key, value);
  else row.delete(key);
  return fits;
}

export function putAttributes(row: JsonObject, table: AnnotationTable, appearance: Appearance, stage: Stage): void {
  const { outlet } = stage;
  const values = objectOfExtra(appearance.attributes);
  if (table === 'surface_ann') {
    outlet.lose('attributes of surfaces', values.size);
    return;
  }
  for (const key of VALUE_COLUMNS[table]) {
    // How fast it went on another frame says nothing about an interpolated one.
    if (table === 'sample_annotation' && !appearance.shape) values.delete(key);
    const value = values.get(key);
    const fits = (table === 'sample_annotation' ? vector : score).read(value ?? null) !== undefined;
    if (putColumn(row, key, value, fits)) values.delete(key);
  }
  const level = LEVELS.find((one) => table === 'sample_annotation' && one === values.get('visibility'));
  if (level !== undefined) values.delete('visibility');
  const definitions = outlet.taxonomy.categories.get(appearance.track.category).attributes;
  const tags = [...values].flatMap(([name, value]) => {
    const checkbox = definitions.some((one) => one.name === name && one.input_type === 'checkbox');
    const own = tagsOf(name, checkbox && !Array.isArray(value) ? isTicked(value) : value);
    outlet.lose('values of attributes that no tag can hold', Number(!own));
    return own ?? [];
  });
  putTags(row, [...new Set(tags)], stage);
  if (table === 'sample_annotation') putVisibility(row, level, stage);
}

/** The devkit wants models on an automatic annotation, and none on another. */
export function putConfidence(row: JsonObject, confidence: number | undefined, { outlet }: Stage): void {
  const [before, models] = [confidenceIn(row), row.get('autolabel_metadata') ?? null];
  if (confidence === undefined) {
    if (before !== undefined) row.set('automatic_annotation', false);
    else outlet.lose('autolabel_metadata of annotations that are not automatic', Number(models !== null));
    if (models !== null) row.delete('autolabel_metadata');
  } else if (before !== confidence || models === null) {
    const model = objectOf({ name: 'unknown', score: Math.min(Math.max(confidence, 0), 1) });
    row.set('automatic_annotation', true).set('autolabel_metadata', [model]);
  }
}
