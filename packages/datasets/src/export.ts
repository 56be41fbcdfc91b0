import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { openWriter, type Piece, type Written, type WrittenIds } from '@touchline/formats';
import { DEFAULT_LIMITS, summarize, UserError } from '@touchline/model';
import { eachSample, type ProjectRow, projectById, type Store } from '@touchline/store';
import { diskFolder } from './disk-folder.ts';
import { readProject, sampleOfRow } from './documents.ts';
import { rebaser } from './paths.ts';
import { uploadsOf } from './uploads-folder.ts';

export interface ExportOptions {
  to: string;
  ids?: boolean;
  /** Only the samples that are approved at the export's cut. */
  approved?: boolean;
  /** The folder that the file will be in. Without it, paths stay relative to the imported file's folder. */
  folder?: string;
}

export interface Export extends Written {
  /** Of the first file, which in OSL is the only one. */
  pieces: readonly Piece[];
  /** The project's head at the moment that the export shows. */
  cut: number;
  annotations: number;
  /** In the order of the file. */
  samples: { key: string; ids: WrittenIds }[];
}

/** A path starts from the project's folder, unless only its uploads hold the file. */
function projectRebaser(store: Store, project: ProjectRow, to: string): (path: string) => string {
  const uploads = uploadsOf(store, project);
  const [fromFolder, fromUploads] = [rebaser(project.folder, to), rebaser(uploads, to)];
  if (!existsSync(uploads)) return fromFolder;
  const holds = (folder: string | null, path: string): boolean => folder !== null && existsSync(resolve(folder, path));
  return (path) => (holds(uploads, path) && !holds(project.folder, path) ? fromUploads(path) : fromFolder(path));
}

/** A whole project from one cut of the log: every edit with a receipt before the call is in it. */
export function exportProject(
  store: Store,
  projectId: string,
  { to, ids, folder, approved }: ExportOptions,
): Promise<Export> {
  return store.read(async (db) => {
    const project = await projectById(db, projectId);
    if (!project) throw new UserError('not-found', 'The project no longer exists');
    const rebase = folder === undefined ? undefined : projectRebaser(store, project, folder);
    const media = project.folder === null ? undefined : diskFolder(project.folder, DEFAULT_LIMITS);
    const writer = openWriter(to, await readProject(db, project), { ids, rebase, folder: media });
    const samples: Export['samples'] = [];
    let annotations = 0;
    for await (const row of eachSample(db, project.id, approved ? 'approved' : undefined)) {
      const sample = await sampleOfRow(db, project, row);
      const summary = summarize(sample.records);
      annotations += summary.annotations + summary.predictions;
      samples.push({ key: row.id, ids: writer.add(sample) });
    }
    const written = writer.finish();
    return { ...written, pieces: written.files[0]?.pieces ?? [], cut: project.head, annotations, samples };
  });
}
