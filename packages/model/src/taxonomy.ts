import { firstName, type HeadId, headOf, type LabelId, newHeadId, newLabelId } from './label-id.ts';
import { UNLISTED_COLOR } from './label-style.ts';
import { survivorOf } from './merges.ts';
import { Categories } from './objects/categories.ts';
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
  /** The id that was asked for belongs to a label that has been merged into this one. */
  merged: boolean;
}

function stands<T extends Head | Label>(record: T, all: ReadonlyMap<string, T>): boolean {
  return !record.deleted && survivorOf(record, all) === record;
}

/** By name, where a live record hides a deleted or merged one, and an earlier one hides a later. */
function indexByName<T extends Head | Label>(records: readonly T[], all: ReadonlyMap<string, T>): Map<string, T> {
  const index = new Map<string, T>();
  for (const record of records) {
    const known = index.get(record.name);
    if (!known || (!stands(known, all) && stands(record, all))) index.set(record.name, record);
  }
  return index;
}

/** A project's heads, labels and categories at one moment. Immutable. */
export class Taxonomy {
  /** Those that are neither deleted nor merged away, in order. */
  readonly heads: readonly Head[];
  readonly categories: Categories;
  readonly #heads: Map<HeadId, Head>;
  readonly #labels: Map<LabelId, Label>;
  readonly #headsByName: Map<string, Head>;
  readonly #labelsByHead: Map<HeadId, Label[]> = new Map();
  readonly #labelsByName = new Map<HeadId, Map<string, Label>>();
  readonly #views = new Map<LabelId, LabelView>();

  constructor(records: readonly ProjectRecord[]) {
    this.categories = new Categories(records);
    const heads = records.filter((record) => record.kind === 'head').sort(byOrder);
    const labels = records.filter((record) => record.kind === 'label').sort(byOrder);
    this.#heads = new Map(heads.map((head) => [head.id, head]));
    this.#labels = new Map(labels.map((label) => [label.id, label]));
    this.heads = heads.filter((head) => stands(head, this.#heads));
    this.#headsByName = indexByName(heads, this.#heads);
    for (const label of labels) {
      const head = this.#headIdOf(label.id);
      const siblings = this.#labelsByHead.get(head);
      if (siblings) siblings.push(label);
      else this.#labelsByHead.set(head, [label]);
    }
    for (const [head, siblings] of this.#labelsByHead) {
      this.#labelsByName.set(head, indexByName(siblings, this.#labels));
    }
  }

  /** A head's labels that are neither deleted nor merged away, in order. */
  labelsOf(head: HeadId): Label[] {
    return (this.#labelsByHead.get(head) ?? []).filter((label) => stands(label, this.#labels));
  }

  /** Every listed label, head by head. */
  get labels(): LabelView[] {
    return this.heads.flatMap((head) => this.labelsOf(head.id).map((label) => this.label(label.id)));
  }

  /** An id with no record of its own stands for the head that now has its name, if there is one. */
  head(id: HeadId): Head | undefined {
    const head = this.#heads.get(id) ?? this.#headsByName.get(firstName(id));
    return head && survivorOf(head, this.#heads);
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
    const head = this.#headsByName.get(name);
    return head ? survivorOf(head, this.#heads).id : newHeadId(name, (id) => this.#heads.has(id));
  }

  /** The id that a label of this name has, or would get. */
  labelId(headName: string, name: string): LabelId {
    const head = this.headId(headName);
    return this.#labelsByName.get(head)?.get(name)?.id ?? newLabelId(head, name, (id) => this.#labels.has(id));
  }

  /** The ids that annotations may hold for this head: its own, and those merged into it. */
  headAliases(id: HeadId): HeadId[] {
    const ids = [...this.#heads.values()].flatMap((head) => [head.id, newHeadId(head.name)]);
    return [...new Set([id, ...ids.filter((other) => this.head(other)?.id === id)])];
  }

  /** The ids that annotations may hold for this label. */
  labelAliases(id: LabelId): LabelId[] {
    const ids = [...this.#labels.values()].flatMap((label) => [label.id, newLabelId(headOf(label.id), label.name)]);
    return [...new Set([id, ...ids.filter((other) => this.label(other).id === this.label(id).id)])];
  }

  #headIdOf(label: LabelId): HeadId {
    return this.head(headOf(label))?.id ?? headOf(label);
  }

  #resolve(id: LabelId): LabelView {
    const own = this.#labels.get(id) ?? this.#labelsByName.get(this.#headIdOf(id))?.get(firstName(id));
    const survivor = own && survivorOf(own, this.#labels);
    // A deleted label whose name another now has is exported as that one, and so it is that one.
    const namesake = survivor?.deleted && this.#labelsByName.get(this.#headIdOf(survivor.id))?.get(survivor.name);
    const label = namesake && stands(namesake, this.#labels) ? namesake : survivor;
    const head = this.#headIdOf(label?.id ?? id);
    const headRecord = this.#heads.get(head);
    const listed = label !== undefined && !label.deleted && headRecord !== undefined && !headRecord.deleted;
    return {
      id: label?.id ?? id,
      name: label?.name ?? firstName(id),
      head,
      headName: this.headName(head),
      color: listed ? label.color : UNLISTED_COLOR,
      key: listed ? label.key : undefined,
      listed,
      merged: label !== own,
    };
  }
}
