import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatNamed, openWriter, type Written } from '@touchline/formats';
import { DEFAULT_LIMITS, type ExportFilter, UserError } from '@touchline/model';
import { blindSamplesOf, eachSample, type ProjectRow, projectById, type Store } from '@touchline/store';
import { diskFolder } from './disk-folder.ts';
import { readProject, sampleOfRow } from './documents.ts';
import { filtered } from './export-filter.ts';
import { cloudsIn, measured, mediaFoldersOf } from './measure.ts';
import { rebaser } from './paths.ts';
import { uploadsOf } from './uploads-folder.ts';

export interface ExportOptions extends ExportFilter {
  to: string;
  ids?: boolean;
  /** The folder that the file will be in. Without it, paths stay relative to the imported file's folder. */
  folder?: string;
  /** The operator's further folders of media, for formats that need a video's frames. */
  media?: readonly string[];
  /** The id of whoever it is for. Samples that they are making a blind pass of are left out, and counted as `withheld`. */
  reader?: string;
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
  { to, ids, folder, media, reader, ...filter }: ExportOptions,
): Promise<Written & { withheld: number }> {
  return store.read(async (db) => {
    const project = await projectById(db, projectId);
    if (!project) throw new UserError('not-found', 'The project no longer exists');
    const rebase = folder === undefined ? undefined : projectRebaser(store, project, folder);
    const beside = project.folder === null ? undefined : diskFolder(project.folder, DEFAULT_LIMITS);
    const records = await readProject(db, project);
    const places = formatNamed(to).countsFrames ? await mediaFoldersOf(store, db, project, media) : undefined;
    const writer = openWriter(to, records, { ids, rebase, folder: beside, cloudAt: places && cloudsIn(places) });
    const blind = new Set(
      (reader === undefined ? [] : await blindSamplesOf(db, project.id, reader)).map(({ id }) => id),
    );
    let withheld = 0;
    for await (const row of eachSample(db, project.id, filter.approved ? 'approved' : undefined)) {
      const sample = filtered(await sampleOfRow(db, project, row), records, filter);
      if (sample && blind.has(row.id)) withheld++;
      else if (sample) writer.add(places ? await measured(sample, places) : sample);
    }
    return { ...writer.finish(), withheld };
  });
}
