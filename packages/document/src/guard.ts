import {
  checkTextSize,
  demand,
  isAnnotationKind,
  isProjectKind,
  type Kind,
  type Limits,
  limitError,
  messageOf,
  quote,
  type RecordId,
  type Role,
  rightToEdit,
  UserError,
} from '@touchline/model';
import * as Y from 'yjs';
import { type Roots, rootsOf, splitChangeKey } from './layout.ts';
import { hasGaps, loadDocument } from './seed.ts';
import { checkStructure } from './structure.ts';
import { checkChange, checkRecord, hasProse } from './validate.ts';

export type Verdict =
  /** `update` is the new part only, encoded afresh. `structural` when it changes more than annotations. */
  | { outcome: 'accepted'; update: Uint8Array; structural: boolean }
  | { outcome: 'known' }
  /** It builds on an update that has not arrived. None of it was applied, not even its deletions. */
  | { outcome: 'gap' }
  | { outcome: 'refused'; error: UserError };

interface Shadow {
  doc: Y.Doc;
  roots: Roots;
  kinds: Map<RecordId, Kind>;
}

function invalid(message: string): UserError {
  return new UserError('invalid', message);
}

function refusal(error: unknown): Verdict {
  const known = error instanceof UserError;
  return { outcome: 'refused', error: known ? error : invalid(`The update is damaged: ${messageOf(error)}`) };
}

/**
 * Decides whether an update may enter a document. Yjs cannot roll back, so each update is first tried on a long-lived
 * shadow copy, which is thrown away and rebuilt only after a bad one.
 */
export class UpdateGuard {
  readonly #doc: Y.Doc;
  readonly #scope: 'project' | 'sample';
  readonly #limits: Limits;
  readonly #held = new Set<Uint8Array>();
  #shadow: Shadow | undefined;

  constructor(doc: Y.Doc, scope: 'project' | 'sample', limits: Limits) {
    this.#doc = doc;
    this.#scope = scope;
    this.#limits = limits;
    doc.on('update', (update: Uint8Array) => {
      if (this.#shadow) Y.applyUpdate(this.#shadow.doc, update);
    });
  }

  /** The caller applies an accepted update to the document. */
  check(update: Uint8Array, member: { role: Role }): Verdict {
    try {
      checkStructure(update);
      // Joining sends every old deletion again, and people who only read never need a shadow.
      if (!this.#shadow && Y.snapshotContainsUpdate(Y.snapshot(this.#doc), update)) return { outcome: 'known' };
    } catch (error) {
      return refusal(error);
    }
    const shadow = this.#shadow ?? this.#buildShadow();
    this.#shadow = undefined;
    try {
      const verdict = this.#try(shadow, update, member);
      if (verdict.outcome !== 'gap') this.#shadow = shadow;
      return verdict;
    } catch (error) {
      return refusal(error);
    }
  }

  /** For an accepted update that is not applied at once. Call the result when it has been. */
  hold(update: Uint8Array): () => void {
    this.#held.add(update);
    return () => this.#held.delete(update);
  }

  #buildShadow(): Shadow {
    const doc = loadDocument([...this.#held, Y.encodeStateAsUpdate(this.#doc)]);
    return { doc, roots: rootsOf(doc), kinds: new Map() };
  }

  #try(shadow: Shadow, update: Uint8Array, member: { role: Role }): Verdict {
    const { doc, roots } = shadow;
    const recordsBefore = roots.records._map.size;
    let news: Uint8Array | undefined;
    const replaced = new Map<RecordId, Kind>();
    const capture = (emitted: Uint8Array): void => {
      news = emitted;
    };
    doc.once('update', capture);
    const changed = doc.transact((transaction) => {
      Y.applyUpdate(doc, update);
      // Before the transaction ends and collects them, overwritten records can still be read.
      Y.iterateDeletedStructs(transaction, transaction.deleteSet, (struct) => {
        if (!(struct instanceof Y.Item) || struct.parent !== roots.records || struct.parentSub === null) return;
        const [json] = struct.content.getContent();
        if (json !== undefined) replaced.set(struct.parentSub, checkRecord(struct.parentSub, json));
      });
      return transaction.changed;
    });
    doc.off('update', capture);
    if (hasGaps(doc)) return { outcome: 'gap' };
    if (news === undefined) return { outcome: 'known' };

    demand(member, this.#scope === 'project' ? 'manage' : 'annotate');
    if (doc.share.size !== Object.keys(roots).length) throw invalid('Only records, changes and texts can be written');
    const kinds = new Set<Kind>();
    for (const [type, keys] of changed) {
      for (const key of keys) kinds.add(this.#checkEntry(shadow, type, key, replaced));
    }
    for (const kind of kinds) demand(member, rightToEdit(kind));
    const size = roots.records._map.size;
    if (size > recordsBefore && size > this.#limits.annotations)
      throw limitError('Sample', 'annotations', this.#limits);
    return {
      outcome: 'accepted',
      update: news,
      structural: [...kinds].some((kind) => !isAnnotationKind(kind)),
    };
  }

  #checkEntry(shadow: Shadow, type: unknown, key: string | null, replaced: Map<RecordId, Kind>): Kind {
    const { records, changes, texts } = shadow.roots;
    const owner = type instanceof Y.Text && type.parent === texts ? type._item?.parentSub : undefined;
    if (owner && key === null) return this.#checkText(shadow, owner);
    if (key !== null && type === texts) return this.#checkText(shadow, key);
    if (key !== null && type === records) {
      if (!records.has(key)) throw invalid(`Record ${quote(key)} cannot be removed; set its "deleted" field`);
      shadow.kinds.delete(key);
      const kind = this.#kindOf(shadow, key);
      if ((replaced.get(key) ?? kind) !== kind) throw invalid(`Record ${quote(key)} cannot change its kind`);
      return kind;
    }
    if (key !== null && type === changes) {
      const [id, field] = splitChangeKey(key);
      const kind = this.#kindOf(shadow, id);
      if (changes.has(key)) checkChange(kind, id, field, changes.get(key));
      return kind;
    }
    throw invalid('The update does not fit the layout of the document');
  }

  #kindOf({ roots, kinds }: Shadow, id: RecordId): Kind {
    if (!roots.records.has(id)) throw invalid(`There is no record ${quote(id)}`);
    const kind = kinds.get(id) ?? checkRecord(id, roots.records.get(id));
    if (isProjectKind(kind) !== (this.#scope === 'project')) throw invalid(`A ${this.#scope} holds no ${kind}`);
    kinds.set(id, kind);
    return kind;
  }

  #checkText(shadow: Shadow, id: RecordId): Kind {
    const kind = this.#kindOf(shadow, id);
    const text: unknown = shadow.roots.texts.get(id);
    const place = `text of ${kind} ${quote(id)}`;
    if (!hasProse(kind) || !(text instanceof Y.Text) || text._map.size > 0) throw invalid(`${place}: not allowed`);
    const prose = text.toString();
    if (prose.length !== text.length) throw invalid(`${place}: it holds something other than characters`);
    checkTextSize(place, prose, this.#limits);
    return kind;
  }
}
