import { gameHalfOf, type Reading } from '@touchline/formats';
import { isAnnotationKind, type Sample, Taxonomy } from '@touchline/model';
import {
  type Db,
  type ProjectRow,
  projectById,
  type SampleRow,
  samplesEditedBetween,
  samplesInOrder,
  withSeeds,
} from '@touchline/store';
import { readProject, sampleOfRow } from '../documents.ts';
import { likenessTo } from './likeness.ts';

/** One of the project's samples without its annotations. */
export interface SampleOutline extends Sample {
  id: string;
  /** The file's nameless samples that could have been exported from it. */
  alike: readonly Sample[];
}

export function isAnnotated({ records }: Sample): boolean {
  return records.some(({ kind }) => isAnnotationKind(kind));
}

/** A download of one sample is named after its project, so only what is in it tells which. */
export function isNameless(sample: Sample, { madeUp }: Reading): boolean {
  return sample.name === madeUp?.sample || (madeUp?.game !== undefined && gameHalfOf(sample)?.game === madeUp.game);
}

/**
 * What a file's samples are matched with when their ids do not tell. That takes reading every sample, which is done
 * before the import's writing transaction. Inside it, only those that have changed since are read again.
 */
export class SampleOutlines {
  readonly #reading: Reading;
  readonly #known = new Map<string, Pick<SampleOutline, 'records' | 'alike'>>();
  /** The project's head when they were read. */
  #cut = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Reads them if the file has an id that the project lacks. Call it inside a reading transaction. */
  async readAhead(db: Db, project: ProjectRow): Promise<void> {
    const names = new Set((await samplesInOrder(db, project.id)).map(({ name }) => name));
    if (this.#reading.samples.some(({ name }) => !names.has(name))) await this.current(db, project);
  }

  /** In the order of the sample list. Call it inside a transaction. */
  async current(db: Db, project: ProjectRow): Promise<SampleOutline[]> {
    const { head } = (await projectById(db, project.id)) ?? project;
    if (this.#known.size > 0) {
      for (const id of await samplesEditedBetween(db, project.id, this.#cut, head)) this.#known.delete(id);
    }
    this.#cut = head;
    const rows = await samplesInOrder(db, project.id);
    const unknown = rows.filter(({ id }) => !this.#known.has(id));
    if (unknown.length > 0) await this.#read(db, project, unknown);
    return rows.flatMap(({ id, name }) => {
      const known = this.#known.get(id);
      return known ? { id, name, ...known } : [];
    });
  }

  async #read(db: Db, project: ProjectRow, rows: readonly SampleRow[]): Promise<void> {
    const taxonomy = new Taxonomy(await readProject(db, project));
    const searches = this.#reading.samples
      .filter((sample) => isNameless(sample, this.#reading))
      .map((sample) => ({
        sample,
        // The sample of a download may have been edited beyond all likeness since.
        isLike: sample.name.startsWith(project.name) ? isAnnotated : likenessTo(sample, this.#reading, taxonomy),
      }));
    for await (const row of withSeeds(db, rows)) {
      const own = await sampleOfRow(db, project, row);
      this.#known.set(row.id, {
        records: own.records.filter(({ kind }) => !isAnnotationKind(kind)),
        alike: searches.flatMap(({ sample, isLike }) => (isLike(own) ? sample : [])),
      });
    }
  }
}
