import type { EventAgreement, LabelId, Millis, PairAgreement, Person, Taxonomy } from '@touchline/model';
import type { Claim } from './claims.ts';
import { ObjectTally } from './objects.ts';
import { pairWithin } from './pairing.ts';

/** On each side of the bin for no offset. */
const BINS = 10;

function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? null : (low + high) / 2;
}

function histogram(offsets: readonly Millis[], tolerance: Millis): PairAgreement['offsets'] {
  const width = Math.max(Math.ceil(tolerance / BINS), 1);
  const bins = Map.groupBy(offsets, (offset) => Math.sign(offset) * Math.round(Math.abs(offset) / width));
  return Array.from({ length: 2 * BINS + 1 }, (_, n) => ({
    offset_ms: (n - BINS) * width,
    count: bins.get(n - BINS)?.length ?? 0,
  }));
}

interface Cell {
  event: boolean;
  head: string;
  labels: [LabelId | undefined, LabelId | undefined];
  count: number;
}

/** How two people's passes compare, added up over samples. */
export class PairTally {
  readonly #people: [Person, Person];
  readonly #taxonomy: Taxonomy;
  readonly #tolerance: Millis;
  readonly #cells = new Map<string, Cell>();
  readonly #offsets: Millis[] = [];
  readonly #objects = new ObjectTally();

  constructor(people: [Person, Person], taxonomy: Taxonomy, tolerance: Millis) {
    this.#people = people;
    this.#taxonomy = taxonomy;
    this.#tolerance = tolerance;
  }

  add(first: readonly Claim[], second: readonly Claim[]): void {
    this.#objects.add(first, second);
    const eventsOf = (claims: readonly Claim[]): Claim[] => claims.filter(({ type }) => type === 'event');
    const same = pairWithin(eventsOf(first), eventsOf(second), ({ value }) => value, this.#tolerance);
    const confused = pairWithin(...same.left, ({ head }) => head, this.#tolerance);
    for (const [a, b] of same.pairs) this.#offsets.push(b.start - a.start);
    for (const [a, b] of [...same.pairs, ...confused.pairs]) this.#count(a, a, b);
    for (const a of confused.left[0]) this.#count(a, a, undefined);
    for (const b of confused.left[1]) this.#count(b, undefined, b);
    for (const a of first) {
      if (a.type !== 'classification' || this.#taxonomy.head(a.head)?.type === 'multi_label') continue;
      const b = second.find(({ type, head }) => type === a.type && head === a.head);
      if (b) this.#count(a, a, b);
    }
  }

  result(): PairAgreement {
    const cells = [...this.#cells.values()];
    const events = cells.filter(({ event }) => event);
    const agreement = (counts: (label: LabelId) => boolean): EventAgreement => {
      const total = (which: (labels: Cell['labels']) => LabelId | undefined): number =>
        events.reduce((sum, cell) => {
          const label = which(cell.labels);
          return label !== undefined && counts(label) ? sum + cell.count : sum;
        }, 0);
      const [first, second, matched] = [
        total(([a]) => a),
        total(([, b]) => b),
        total(([a, b]) => (a === b ? a : undefined)),
      ];
      return { first, second, matched, f1: first + second === 0 ? null : (2 * matched) / (first + second) };
    };
    const used = new Set(events.flatMap(({ labels }) => labels.flatMap((label) => label ?? [])));
    const inOrder = new Set([...this.#taxonomy.labels.map(({ id }) => id).filter((id) => used.has(id)), ...used]);
    const nameOf = (label: LabelId | undefined): string | null =>
      label === undefined ? null : this.#taxonomy.label(label).name;
    const offsets = this.#offsets;
    return {
      people: this.#people,
      objects: this.#objects.result(),
      events: agreement(() => true),
      labels: Array.from(inOrder, (id) => {
        const { headName, name } = this.#taxonomy.label(id);
        return { head: headName, label: name, ...agreement((label) => label === id) };
      }),
      mean_offset_ms: offsets.length === 0 ? null : offsets.reduce((sum, offset) => sum + offset, 0) / offsets.length,
      median_distance_ms: median(offsets.map(Math.abs)),
      offsets: histogram(offsets, this.#tolerance),
      confusion: cells.map(({ head, labels, count }) => {
        return { head: this.#taxonomy.headName(head), first: nameOf(labels[0]), second: nameOf(labels[1]), count };
      }),
    };
  }

  #count({ type, head }: Claim, first: Claim | undefined, second: Claim | undefined): void {
    const labels: Cell['labels'] = [first?.labels[0], second?.labels[0]];
    const key = JSON.stringify([type, head, labels]);
    this.#cells.set(key, { event: type === 'event', head, labels, count: (this.#cells.get(key)?.count ?? 0) + 1 });
  }
}
