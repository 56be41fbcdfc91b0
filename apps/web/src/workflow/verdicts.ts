import { Signal } from '@touchline/client';
import { hasChangedSince, type RecordTable } from '@touchline/document';
import type { AnnotationVerdict, RecordId } from '@touchline/model';

/** What a reviewer said of an annotation. One that is still on its way has no author yet. */
export type Judgement = Pick<AnnotationVerdict, 'verdict' | 'seen'> & Partial<Pick<AnnotationVerdict, 'author'>>;

/** A verdict is stale once its annotation differs from what was judged. */
export type Review = 'accepted' | 'flagged' | 'stale-accepted' | 'stale-flagged';

/** A sample's verdicts: the server's, with mine on top while they are being sent. */
export class Verdicts {
  /** With the annotations whose verdict has changed. */
  readonly changed = new Signal<ReadonlySet<RecordId>>();
  readonly #table: RecordTable;
  #saved = new Map<RecordId, AnnotationVerdict>();
  readonly #sending = new Map<RecordId, { judgement: Judgement | undefined }>();

  constructor(table: RecordTable) {
    this.#table = table;
  }

  get(id: RecordId): Judgement | undefined {
    const sending = this.#sending.get(id);
    return sending ? sending.judgement : this.#saved.get(id);
  }

  reviewOf(id: RecordId): Review | undefined {
    const judgement = this.get(id);
    if (!judgement) return undefined;
    return hasChangedSince(this.#table, id, judgement.seen) ? `stale-${judgement.verdict}` : judgement.verdict;
  }

  replace(verdicts: readonly AnnotationVerdict[]): void {
    const [before, after] = [this.#saved, new Map(verdicts.map((one) => [one.annotation, one]))];
    this.#saved = after;
    const differs = (id: RecordId): boolean => JSON.stringify(before.get(id)) !== JSON.stringify(after.get(id));
    const ids = new Set([...before.keys(), ...after.keys()].filter(differs));
    if (ids.size > 0) this.changed.emit(ids);
  }

  /** Shows these at once. Call the result when the server has answered, either way. */
  propose(judgements: ReadonlyMap<RecordId, Judgement | undefined>): () => void {
    const entries = Array.from(judgements, ([id, judgement]) => [id, { judgement }] as const);
    for (const [id, entry] of entries) this.#sending.set(id, entry);
    this.changed.emit(new Set(judgements.keys()));
    return () => {
      // A later verdict of mine on the same annotation stays.
      for (const [id, entry] of entries) if (this.#sending.get(id) === entry) this.#sending.delete(id);
      this.changed.emit(new Set(judgements.keys()));
    };
  }
}
