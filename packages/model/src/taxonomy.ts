import { firstName, type HeadId, headOf, type LabelId, newHeadId, newLabelId } from './label-id.ts';
import { UNLISTED_COLOR } from './label-style.ts';
import type { Head, Label, ProjectRecord } from './project.ts';
import { byOrder } from './record.ts';

/** What a label id stands for now. */
export interface LabelView {
  id: LabelId;
  name: string;
  head: HeadId;
  headName: string;
  color: string;
  key?: string;
  /** False when it was deleted or never in the taxonomy. Its annotations are then kept, and flagged. */
  listed: boolean;
}

/** By name, where a live record hides a deleted one and an earlier one hides a later. */
function indexByName<T extends Head | Label>(records: readonly T[]): Map<string, T> {
  const index = new Map<string, T>();
  for (const record of records) {
    const known = index.get(record.name);
    if (!known || (known.deleted && !record.deleted)) index.set(record.name, record);
  }
  return index;
}

/** A project's heads and labels at one moment. Immutable. */
export class Taxonomy {
  /** Those that are not deleted, in order. */
  readonly heads: readonly Head[];
  readonly #heads: Map<HeadId, Head>;
  readonly #labels: Map<LabelId, Label>;
  readonly #headsByName: Map<string, Head>;
  readonly #labelsByHead: Map<HeadId, Label[]> = new Map();
  readonly #labelsByName = new Map<HeadId, Map<string, Label>>();
  readonly #views = new Map<LabelId, LabelView>();

  constructor(records: readonly ProjectRecord[]) {
    const heads = records.filter((record) => record.kind === 'head').sort(byOrder);
    const labels = records.filter((record) => record.kind === 'label').sort(byOrder);
    this.heads = heads.filter((head) => !head.deleted);
    this.#heads = new Map(heads.map((head) => [head.id, head]));
    this.#labels = new Map(labels.map((label) => [label.id, label]));
    this.#headsByName = indexByName(heads);
    for (const label of labels) {
      const siblings = this.#labelsByHead.get(headOf(label.id));
      if (siblings) siblings.push(label);
      else this.#labelsByHead.set(headOf(label.id), [label]);
    }
    for (const [head, siblings] of this.#labelsByHead) this.#labelsByName.set(head, indexByName(siblings));
  }

  /** A head's labels that are not deleted, in order. */
  labelsOf(head: HeadId): Label[] {
    return (this.#labelsByHead.get(head) ?? []).filter((label) => !label.deleted);
  }

  /** Every listed label, head by head. */
  get labels(): LabelView[] {
    return this.heads.flatMap((head) => this.labelsOf(head.id).map((label) => this.label(label.id)));
  }

  /** An id with no record of its own stands for the head that now has its name, if there is one. */
  head(id: HeadId): Head | undefined {
    return this.#heads.get(id) ?? this.#headsByName.get(firstName(id));
  }

  headName(id: HeadId): string {
    return this.head(id)?.name ?? firstName(id);
  }

  /** Never fails: an id that is not in the taxonomy gives the names that it was made from. */
  label(id: LabelId): LabelView {
    let view = this.#views.get(id);
    if (!view) {
      view = this.#resolve(id);
      this.#views.set(id, view);
    }
    return view;
  }

  /** The id that a head of this name has, or would get. */
  headId(name: string): HeadId {
    return this.#headsByName.get(name)?.id ?? newHeadId(name, (id) => this.#heads.has(id));
  }

  /** The id that a label of this name has, or would get. */
  labelId(headName: string, name: string): LabelId {
    const head = this.headId(headName);
    return this.#labelsByName.get(head)?.get(name)?.id ?? newLabelId(head, name, (id) => this.#labels.has(id));
  }

  #resolve(id: LabelId): LabelView {
    const headRecord = this.head(headOf(id));
    const head = headRecord?.id ?? headOf(id);
    const label = this.#labels.get(id) ?? this.#labelsByName.get(head)?.get(firstName(id));
    const listed = label !== undefined && !label.deleted && headRecord !== undefined && !headRecord.deleted;
    return {
      id: label?.id ?? id,
      name: label?.name ?? firstName(id),
      head,
      headName: this.headName(head),
      color: listed ? label.color : UNLISTED_COLOR,
      key: listed ? label.key : undefined,
      listed,
    };
  }
}
