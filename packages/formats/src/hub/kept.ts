import type { Millis } from '@touchline/model';
import { readTime, type TimeScale, writeTime } from '../intake/times.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { asText, numberIn, objectIn, textIn } from './values.ts';

/** What one format keeps under `touchline.<format>` on the root, a sample or an annotation, for its own export. */
export class Keeper {
  readonly format: string;

  constructor(format: string) {
    this.format = format;
  }

  of(holder: Json | undefined): JsonObject | undefined {
    return objectIn(objectIn(holder, 'touchline'), this.format);
  }

  /** Makes the place if it is missing, which marks the holder as having come from this format. */
  on(holder: JsonObject): JsonObject {
    const own = this.of(holder) ?? new Map();
    holder.set('touchline', (objectIn(holder, 'touchline') ?? new Map()).set(this.format, own));
    return own;
  }

  /** Nothing is kept for nothing. */
  keep(holder: JsonObject, key: string, value: Json | undefined): void {
    const empty = Array.isArray(value) ? value.length === 0 : isObject(value) && value.size === 0;
    if (value !== undefined && !empty) this.on(holder).set(key, value);
  }

  /** Sets a time, keeping its spelling if ours would differ. An unreadable one stays text, and gives undefined. */
  readTime(entry: JsonObject, key: string, text: string, scale: TimeScale): Millis | undefined {
    const ms = readTime(text, scale);
    entry.set(key, ms ?? text);
    if (ms !== undefined && writeTime(ms, scale) !== text) this.keep(entry, key, text);
    return ms;
  }

  /** As the file spelled it, for as long as it is the same time. */
  writeTime(entry: JsonObject, key: string, scale: TimeScale, ms = numberIn(entry, key)): string {
    if (ms === undefined) return asText(entry.get(key));
    const spelling = textIn(this.of(entry), key);
    return spelling !== undefined && readTime(spelling, scale) === ms ? spelling : writeTime(ms, scale);
  }

  /** OSL is in time order, block by block. Entries that the file had in another order get their number. */
  keepOrder(entries: readonly Json[], blockOf: (index: number) => number = () => 0): void {
    const startOf = (entry: Json | undefined): number =>
      numberIn(entry, 'position_ms') ?? numberIn(entry, 'start_ms') ?? Number.MAX_VALUE;
    const ordered = entries.every(
      (entry, index) =>
        index === 0 || (blockOf(index) - blockOf(index - 1) || startOf(entry) - startOf(entries[index - 1])) >= 0,
    );
    if (ordered) return;
    for (const [index, entry] of entries.entries()) if (isObject(entry)) this.keep(entry, 'order', index);
  }

  /** The file's order again. What is new follows what precedes it in time. */
  inOrder<T>(items: readonly T[], entryOf: (item: T) => Json): T[] {
    let last = -1;
    const ranked = items.map((item) => {
      last = numberIn(this.of(entryOf(item)), 'order') ?? last;
      return { item, rank: last };
    });
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}
