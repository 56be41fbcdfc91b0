import { createHash, hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { oslFrame, oslPiece, type Piece } from '@touchline/formats';
import {
  documentName,
  type ExportFilter,
  mainAddress,
  type SnapshotDetails,
  summarize,
  Taxonomy,
  UserError,
} from '@touchline/model';
import {
  contributorsOf,
  lastUpdates,
  type ProjectRow,
  projectById,
  type SampleRow,
  type SnapshotRow,
  type Store,
  samplesInOrder,
  withSeeds,
} from '@touchline/store';
import { readProject, sampleOfRow } from '../documents.ts';
import { filtered } from '../export-filter.ts';
import { readIndex, type SnapshotIndex, snapshotPath } from './files.ts';

export interface Rendering extends Pick<SnapshotDetails, 'predictions' | 'contributors'> {
  pieces: Piece[];
  index: SnapshotIndex;
  sha256: string;
  /** The project's head at the moment that it shows. */
  cut: number;
  annotations: number;
  /** How many samples were serialised, and not copied from the earlier snapshot. */
  serialised: number;
}

type IndexedSample = SnapshotIndex['samples'][number];

interface Earlier {
  basis: string | undefined;
  file: Buffer;
  samples: Map<string, IndexedSample>;
}

/** Whatever has become of an earlier snapshot's files, the next is right: it is then written afresh. */
async function readEarlier(
  store: Store,
  project: ProjectRow,
  { id, sha256 }: SnapshotRow,
): Promise<Earlier | undefined> {
  await store.bucket?.fetch(snapshotPath(store, project, id));
  const found = await Promise.all([readIndex(store, project, id), readFile(snapshotPath(store, project, id))]).catch(
    () => undefined,
  );
  if (!found || hash('sha256', found[1]) !== sha256) return undefined;
  const [{ basis, samples }, file] = found;
  return { basis, file, samples: new Map(samples.map((sample) => [sample.key, sample])) };
}

/** Another release may write the same sample differently. Once built, this module's file names the whole bundle. */
let build: string | undefined;

/** A project as OSL, from one cut of the log. Samples that have not changed since `previous` are copied from it. */
export async function renderSnapshot(
  store: Store,
  known: ProjectRow,
  filter: ExportFilter,
  previous?: SnapshotRow,
): Promise<Rendering> {
  build ??= hash('sha1', readFileSync(import.meta.filename));
  const earlier = previous && (await readEarlier(store, known, previous));
  return store.read(async (db) => {
    const project = await projectById(db, known.id);
    if (!project) throw new UserError('not-found', 'The project no longer exists');
    const [records, last] = [await readProject(db, project), await lastUpdates(db, project.id)];
    const lastOf = (sample?: string): number | undefined => last.get(documentName(mainAddress(project, sample)));
    const basis = JSON.stringify([build, project.generation, lastOf(), filter]);
    const stampOf = ({ id }: SampleRow): string => String(lastOf(id) ?? 'seed');
    const taxonomy = new Taxonomy(records);
    const rows = await samplesInOrder(db, project.id, filter.approved ? 'approved' : undefined);

    const written = new Map<string, [sample: Required<IndexedSample>, piece: Piece]>();
    for (const row of earlier?.basis === basis ? rows : []) {
      const old = earlier?.samples.get(row.id);
      if (!earlier || old?.id !== row.name || old.piece?.stamp !== stampOf(row)) continue;
      const { start, bytes } = old.piece;
      written.set(row.id, [
        { ...old, id: row.name, piece: { ...old.piece } },
        earlier.file.subarray(start, start + bytes),
      ]);
    }
    const copied = written.size;
    for await (const row of withSeeds(
      db,
      rows.filter(({ id }) => !written.has(id)),
    )) {
      const sample = filtered(await sampleOfRow(db, project, row), records, filter);
      if (!sample) continue;
      const { text, ids, inputTypes } = oslPiece(sample, taxonomy, {});
      const piece = {
        stamp: stampOf(row),
        start: 0,
        bytes: Buffer.byteLength(text),
        inputTypes,
        ...summarize(sample.records),
      };
      written.set(row.id, [{ key: row.id, id: row.name, ids, piece }, text]);
    }
    const inOrder = rows.map(({ id }) => written.get(id)).filter((one) => one !== undefined);
    const [samples, pieces] = [inOrder.map(([sample]) => sample), inOrder.map(([, piece]) => piece)];
    const positions = new Set(rows.filter(({ id }) => written.has(id)).map(({ position }) => position));

    const [before, after] = oslFrame(
      records,
      samples.flatMap(({ piece }) => piece.inputTypes),
      samples.length,
    );
    let [start, annotations, predictions] = [Buffer.byteLength(before), 0, 0];
    for (const { piece } of samples) {
      piece.start = start;
      start += piece.bytes + ','.length;
      annotations += piece.annotations + piece.predictions;
      predictions += piece.predictions;
    }
    const whole = [before, ...pieces.flatMap((piece, index) => (index > 0 ? [',', piece] : piece)), after];
    const sha256 = whole.reduce((digest, piece) => digest.update(piece), createHash('sha256')).digest('hex');
    const contributors = await contributorsOf(db, project.id, positions);
    return {
      pieces: whole,
      index: { basis, samples },
      sha256,
      cut: project.head,
      annotations,
      predictions,
      contributors,
      serialised: written.size - copied,
    };
  });
}
