import { gameHalfOf, safePath } from '@touchline/formats';
import { type Input, liveRecords, picturePath, type Sample, type SampleRecord } from '@touchline/model';
import { isSensor, looseKeysOf } from './made-up.ts';
import type { SampleOutline } from './sample-outlines.ts';

/** One of the project's samples, as far as it is needed to tell whether a file means it. */
export interface IndexedSample {
  id: string;
  name: string;
  inputs: readonly Pick<Input, 'path' | 'trimStart' | 'trimEnd'>[];
}

export function pathOf(input: Input | undefined): string | undefined {
  return input && isSensor(input) ? picturePath(input, 0) : input?.path;
}

export function firstPath(records: readonly SampleRecord[]): string | undefined {
  return pathOf(liveRecords(records, 'input')[0]);
}

/** The names that exports give a sample: as a file, and as a half of a game. */
export function exportKeysOf(sample: Sample): string[] {
  const { game, half = 1 } = gameHalfOf(sample) ?? {};
  const games = [`game ${half} ${sample.name}`, `game 1 ${sample.name}`, ...(game ? [`game ${half} ${game}`] : [])];
  return [`file ${safePath(sample.name)}`, ...games];
}

/** A project's samples by everything but their ids that a file may know them by. */
export class SampleIndex {
  readonly all: IndexedSample[] = [];
  readonly #byKey = new Map<string, IndexedSample[]>();

  /** `formerNames` are by sample. */
  constructor(outlines: readonly SampleOutline[], formerNames: ReadonlyMap<string, readonly { name: string }[]>) {
    for (const sample of outlines) {
      const inputs = liveRecords(sample.records, 'input').map((input) => {
        return { path: pathOf(input), trimStart: input.trimStart, trimEnd: input.trimEnd };
      });
      const indexed = { id: sample.id, name: sample.name, inputs };
      const names = [sample, ...(formerNames.get(sample.id) ?? [])];
      const place = gameHalfOf(sample);
      const keys = [
        ...inputs.flatMap(({ path }) => (path === undefined ? [] : `path ${path}`)),
        ...looseKeysOf(sample),
        ...names.flatMap(({ name }) => exportKeysOf({ ...sample, name })),
        ...(place?.game === '' ? [`bare half ${place.half ?? 1}`] : []),
      ];
      for (const key of new Set(keys)) {
        const known = this.#byKey.get(key);
        if (known) known.push(indexed);
        else this.#byKey.set(key, [indexed]);
      }
      this.all.push(indexed);
    }
  }

  with(key: string): readonly IndexedSample[] {
    return this.#byKey.get(key) ?? [];
  }

  /** Undefined where the key fits several. */
  only(key: string): IndexedSample | undefined {
    const [first, second] = this.with(key);
    return second ? undefined : first;
  }
}
