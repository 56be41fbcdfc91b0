import { Editor, loadTable, projectRecords, sampleRecords, seedUpdate, taxonomyOfTable } from '@touchline/document';
import {
  changesBetween,
  type DocumentAddress,
  describeProjectChange,
  differenceOf,
  mainAddress,
  namingOf,
  type ProjectDifference,
  type Sample,
  type SampleRecord,
  summarize,
  type Taxonomy,
} from '@touchline/model';
import type { Db, ProjectRow } from '@touchline/store';
import { readProject, readRecords } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';

const MOST_SAMPLES = 300;
const CHANGES_PER_SAMPLE = 50;

/** The project that a file is joined to. It notes what changes and, in a trial, stores none of it. */
export class JoinTarget {
  readonly difference: ProjectDifference = { project: [], total: 0, samples: [] };
  readonly db: Db;
  readonly project: ProjectRow;
  readonly #actor: Actor;
  readonly #trial: boolean;

  /** A trial needs only a reading transaction, and so holds nobody up. */
  constructor(db: Db, project: ProjectRow, actor: Actor, trial = false) {
    this.db = db;
    this.project = project;
    this.#actor = actor;
    this.#trial = trial;
  }

  /** Returns the taxonomy as it is afterwards. */
  editProject(edit: (editor: Editor) => void): Promise<Taxonomy> {
    return this.#edit(mainAddress(this.project), (editor) => {
      const before = projectRecords(editor.table);
      edit(editor);
      this.difference.project.push(
        ...changesBetween(before, projectRecords(editor.table)).flatMap(describeProjectChange),
      );
      return taxonomyOfTable(editor.table);
    });
  }

  editSample<T>(sample: { key: string; id: string }, taxonomy: Taxonomy, edit: (editor: Editor) => T): Promise<T> {
    return this.#edit(mainAddress(this.project, sample.key), (editor) => {
      const before = sampleRecords(editor.table);
      const result = edit(editor);
      this.#note(sample, 'changed', before, sampleRecords(editor.table), taxonomy);
      return result;
    });
  }

  /** Returns how many annotations it holds. */
  noteNew({ name, records }: Sample, taxonomy: Taxonomy): number {
    this.#note(
      { id: name, key: '' },
      'added',
      records.filter(({ kind }) => kind === 'sample' || kind === 'input'),
      records,
      taxonomy,
    );
    const { annotations, predictions } = summarize(records);
    return annotations + predictions;
  }

  #note(
    sample: { key: string; id: string },
    state: 'added' | 'changed',
    before: readonly SampleRecord[],
    after: readonly SampleRecord[],
    taxonomy: Taxonomy,
  ): void {
    const changes = changesBetween(before, after);
    if (state === 'changed' && changes.length === 0) return;
    if (++this.difference.total > MOST_SAMPLES) return;
    this.difference.samples.push({
      ...sample,
      state,
      ...differenceOf(changes, namingOf(taxonomy, after), CHANGES_PER_SAMPLE),
    });
  }

  async #edit<T>(address: DocumentAddress, edit: (editor: Editor) => T): Promise<T> {
    if (!this.#trial) return editStored(this.db, address, this.#actor, edit);
    const records =
      address.sample === undefined ? await readProject(this.db, this.project) : await readRecords(this.db, address);
    const table = loadTable([seedUpdate(records)]);
    return edit(new Editor(table, this.#actor.limits));
  }
}
