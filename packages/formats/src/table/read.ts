import { quote } from '@touchline/model';
import { checkSpan, DEFAULT_HEAD, type Draft } from '../hub/draft.ts';
import { append, listIn, numberOrText, objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import { type DecimalMark, plainNumber } from '../intake/numbers.ts';
import type { Source } from '../intake/source.ts';
import { readTime, SECONDS } from '../intake/times.ts';
import type { JsonObject } from '../json/value.ts';
import type { Grid, Row } from './grid.ts';
import { BLOCKS, type Column, columnsOf, KINDS, type Kind, keepColumns, keeper } from './layout.ts';
import { Mapping } from './mapping.ts';
import type { Field } from './names.ts';
import type { Settings } from './settings.ts';
import { withJoinedTimes } from './split-times.ts';
import { tableOf } from './table.ts';

/** A decimal comma becomes a point, so that such a file gives what the one with points gives. */
function withPoint(text: string, mark: DecimalMark): string {
  return mark === ',' && text.includes(',') ? (plainNumber(text, mark) ?? text) : text;
}

/** Puts the rows of one table into the draft. */
class RowReader {
  readonly #source: Source;
  readonly #draft: Draft;
  readonly #mapping: Mapping;
  readonly #columns: readonly Column[];
  readonly #ranks = new Map<JsonObject, number>();

  constructor(source: Source, draft: Draft, mapping: Mapping, columns: readonly Column[]) {
    this.#source = source;
    this.#draft = draft;
    this.#mapping = mapping;
    this.#columns = columns;
  }

  /** Gives the row's annotation, and the rank of its block in an export. */
  read(row: Row): { entry: JsonObject; block: number } {
    const kind = this.#kindOf(row);
    const labelled = kind === 'event' || kind === 'classification';
    const [head, label] = [this.#cell(row, 'head') || DEFAULT_HEAD, this.#cell(row, 'label') || undefined];
    const entry = objectOf(kind === 'event' ? { head, label } : { label });
    if (labelled && label === undefined) this.#source.warn(row.place, 'has no label');
    if (labelled && label !== undefined) this.#draft.list(head, label);
    if (kind === 'event' || kind === 'dense_caption') this.#readTimes(row, kind, entry);
    this.#readConfidence(row, entry);
    for (const [index, { key }] of this.#columns.entries()) {
      const text = row.cells[index];
      if (key !== undefined && text)
        entry.set(key, key === 'text' ? text : numberOrText(withPoint(text, this.#mapping.mark)));
    }
    const sample = this.#sampleOf(row, entry);
    if (kind === 'classification') this.#classify(sample, head, entry);
    else append(sample, BLOCKS[kind], entry);
    return { entry, block: (this.#ranks.get(sample) ?? 0) * KINDS.length + KINDS.indexOf(kind) };
  }

  #sampleOf(row: Row, entry: JsonObject): JsonObject {
    const [draft, video] = [this.#draft, this.#cell(row, 'video')];
    const stated = this.#cell(row, 'sample') || withoutExtension(video);
    const id = stated || withoutExtension(this.#source.path);
    const sample = draft.find(id) ?? (stated ? draft.add(id, video || undefined) : draft.addNamedAfter(this.#source));
    if (!this.#ranks.has(sample)) this.#ranks.set(sample, this.#ranks.size);
    if (!stated) keeper.keep(sample, 'unnamed', id);
    if (video && !listIn(sample, 'inputs').some((input) => textIn(input, 'path') === video)) {
      append(sample, 'inputs', objectOf({ path: video }));
    }
    if (this.#mapping.columns.has('video') && video !== (textIn(listIn(sample, 'inputs')[0], 'path') ?? '')) {
      keeper.keep(entry, 'video', video);
    }
    return sample;
  }

  #cell({ cells }: Row, field: Field): string {
    return cells[this.#mapping.columns.get(field) ?? -1] ?? '';
  }

  #kindOf(row: Row): Kind {
    const { columns } = this.#mapping;
    const stated = KINDS.find((kind) => kind === this.#cell(row, 'kind').toLowerCase());
    if (stated) return stated;
    if (columns.has('label')) return columns.has('time') ? 'event' : 'classification';
    return columns.has('time') ? 'dense_caption' : 'caption';
  }

  #readTimes(row: Row, kind: Kind, entry: JsonObject): void {
    const { scales, mark } = this.#mapping;
    const textOf = (field: Field): string => withPoint(this.#cell(row, field), mark);
    const read = (field: Field, key: string, text = textOf(field)): [string, number | undefined] => {
      const plain = plainNumber(this.#cell(row, field), mark) ?? text;
      return [
        text,
        text === '' ? undefined : keeper.readTime(entry, key, plain, { ...(scales.get(field) ?? SECONDS), mark: '.' }),
      ];
    };
    // A table from a script says "no value" in one of these ways.
    const [endText = '', lengthText = ''] = [textOf('end'), textOf('duration')].map((text) =>
      /^(nan|n\/?a|null|none|-)$/i.test(text) ? '' : text,
    );
    const start = read('time', kind === 'dense_caption' && (endText || lengthText) ? 'start_ms' : 'position_ms');
    let end = read('end', 'end_ms', endText);
    if (lengthText !== '') {
      const length = readTime(this.#cell(row, 'duration'), scales.get('duration') ?? SECONDS);
      end = [lengthText, length === undefined ? undefined : (start[1] ?? 0) + length];
      entry.set('end_ms', start[1] === undefined ? lengthText : (end[1] ?? lengthText));
      keeper.keep(entry, 'duration', plainNumber(this.#cell(row, 'duration'), mark) ?? lengthText);
    }
    if (endText === '' && lengthText === '')
      keeper.keep(entry, 'no_end', textOf('end') || textOf('duration') || undefined);
    checkSpan(this.#source, row.place, start, end);
  }

  #readConfidence(row: Row, entry: JsonObject): void {
    const text = this.#cell(row, 'confidence');
    const number = plainNumber(text, this.#mapping.mark);
    if (text !== '' && number === undefined)
      this.#source.warn(row.place, `its confidence, ${quote(text)}, is not a number`);
    if (text !== '') entry.set('confidence_score', numberOrText(number ?? text));
    this.#draft.markPrediction(entry);
  }

  /** A second row under one head makes it a head of several labels. */
  #classify(sample: JsonObject, head: string, entry: JsonObject): void {
    const labels = objectIn(sample, 'labels') ?? new Map();
    const first = objectIn(labels, head);
    sample.set('labels', labels);
    if (!first) {
      labels.set(head, entry);
      return;
    }
    this.#draft.multiLabelHeads.add(head);
    for (const label of [first.get('label'), entry.get('label')])
      if (label !== undefined) append(first, 'labels', label);
    first.delete('label');
    const own = without(entry, ['label']);
    if (own.size > 0 || without(first, ['labels']).size > 0) append(keeper.on(first), 'rows', entry);
  }
}

export function readTable(grid: Grid, settings: Settings, source: Source, draft: Draft): void {
  const table = withJoinedTimes(tableOf(grid, Object.values(settings), source), source);
  const mapping = new Mapping(table, settings, draft.options.predictions === true);
  const columns = columnsOf(table.columns, mapping);
  const reader = new RowReader(source, draft, mapping, columns);
  const read = table.rows.map((row) => reader.read(row));
  keeper.keepOrder(
    read.map(({ entry }) => entry),
    (index) => read[index]?.block ?? 0,
  );
  keepColumns(draft.root, columns);
  draft.result.table = mapping.preview();
  if (mapping.columns.has('head')) draft.result.madeUp.head = undefined;
  if (draft.samples.length > 1) draft.result.madeUp.sample = undefined;
  if (table.rows.length === 0) source.warn('', 'has a header and no rows');
}
