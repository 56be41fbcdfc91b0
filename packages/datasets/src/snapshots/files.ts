import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { WrittenIds } from '@touchline/formats';
import { type SampleSummary, UserError } from '@touchline/model';
import type { ProjectRow, Store } from '@touchline/store';

/** Only the snapshot itself ends in `.json`, so that a pipeline can take every such file. */
export const SNAPSHOT_FILES = ['json', 'manifest', 'ids'] as const;

export function snapshotFolder(store: Store, project: ProjectRow): string {
  return join(store.folder, 'snapshots', project.name);
}

export function snapshotPath(
  store: Store,
  project: ProjectRow,
  id: string,
  file: (typeof SNAPSHOT_FILES)[number] = 'json',
): string {
  return join(snapshotFolder(store, project), `${id}.${file}`);
}

/** Where a sample is in a snapshot, and the state that it was written from. */
export interface SamplePiece extends SampleSummary {
  stamp: string;
  start: number;
  bytes: number;
  inputTypes: string[];
}

/** The `.ids` file. The oldest have only each sample's `key` and `ids`. */
export interface SnapshotIndex {
  /** All that a piece depends on beside its sample. */
  basis?: string;
  samples: { key: string; id?: string; ids: WrittenIds; piece?: SamplePiece }[];
}

const INDEX_VERSION = 1;

export function* indexText({ basis, samples }: SnapshotIndex): Generator<string> {
  yield `{"version":${INDEX_VERSION},"basis":${JSON.stringify(basis)},"samples":[`;
  for (const [index, sample] of samples.entries()) yield `${index > 0 ? ',' : ''}\n${JSON.stringify(sample)}`;
  yield '\n]}\n';
}

export async function readIndex(store: Store, project: ProjectRow, id: string): Promise<SnapshotIndex> {
  await store.bucket?.fetch(snapshotPath(store, project, id, 'ids'));
  try {
    const index = JSON.parse(await readFile(snapshotPath(store, project, id, 'ids'), 'utf8'));
    if (index.version !== INDEX_VERSION || !Array.isArray(index.samples)) throw new Error('it has another layout');
    return index;
  } catch (cause) {
    throw new UserError('not-found', `The file ${id}.ids is gone from the snapshots’ folder, or is damaged`, { cause });
  }
}
