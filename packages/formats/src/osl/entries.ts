import type { JsonText, RecordId, Sample, Taxonomy } from '@touchline/model';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { writeSample } from './write-sample.ts';

export interface OslEntry {
  id: RecordId;
  /** The sample's key that it stands under. */
  block: string;
  json(): JsonText;
}

function listOf(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

/** `value` with one more key in front. What is no object stands under `bare`. */
function led(key: string, lead: Json, value: Json, bare: string): JsonObject {
  return new Map<string, Json>([[key, lead], ...(isObject(value) ? value : [[bare, value] as const])]).set(key, lead);
}

/** Each classification carries its `head`, and each answer its `question`, so that it can stand by itself. */
function valuesOf(block: string, value: Json | undefined): Json[] {
  if (block === 'labels') {
    return isObject(value) ? Array.from(value, ([head, marking]) => led('head', head, marking, 'unreadable')) : [];
  }
  if (block !== 'answers') return listOf(value);
  return listOf(value).flatMap((group) => {
    const question = isObject(group) ? group.get('question') : undefined;
    if (!isObject(group) || typeof question !== 'string') return [];
    return listOf(group.get('answers')).map((answer) => led('question', question, answer, 'text'));
  });
}

/** The entries of some of a sample's blocks, as an export has them and in its order, each with its id. */
export function oslEntries(sample: Sample, taxonomy: Taxonomy, blocks: readonly string[]): OslEntry[] {
  const { json, ids } = writeSample(sample, taxonomy, {});
  return blocks.flatMap((block) => {
    const values = valuesOf(block, isObject(json) ? json.get(block) : undefined);
    const own = ids[block === 'answers' ? 'answers.answers' : block] ?? [];
    return own.map((id, index) => ({ id, block, json: () => printCompact(values[index] ?? null) }));
  });
}
