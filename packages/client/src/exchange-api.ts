import {
  ExportPreview,
  ImportPreview,
  ImportReport,
  ImportStep,
  ImportUndone,
  ProjectInfo,
  type ScoreQuery,
  ScoreReport,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, queryString } from './api.ts';

/** A dataset file, and for a table what its columns are: `{ label: '#2' }`. */
export interface DatasetFile {
  file: File;
  map?: Readonly<Record<string, string>>;
  /** For an import into a project: the sample that each of the file's goes to. Empty for a new one. */
  targets?: Readonly<Record<string, string>>;
}

export interface ExportChoice {
  to: string;
  approved?: boolean;
}

async function send(
  api: Api,
  path: string,
  query: Parameters<typeof queryString>[0],
  { file, map = {}, targets = {} }: DatasetFile,
  signal?: AbortSignal,
): Promise<unknown> {
  const repeated = (key: string, pairs: Readonly<Record<string, string>>): string[] =>
    Object.entries(pairs).map(([name, value]) => `&${key}=${encodeURIComponent(`${name}=${value}`)}`);
  const address = [
    path,
    queryString({ ...query, file: file.name }),
    ...repeated('map', map),
    ...repeated('sample', targets),
  ].join('');
  return (await api.fetch(address, { method: 'POST', body: file, signal })).json();
}

export async function previewFile(
  api: Api,
  file: File,
  map?: DatasetFile['map'],
  signal?: AbortSignal,
): Promise<ImportPreview> {
  return ImportPreview.parse(await send(api, '/imports/preview', {}, { file, map }, signal));
}

/** Empty, or from a dataset file. */
export async function createProject(
  api: Api,
  name: string,
  file?: File,
  map?: DatasetFile['map'],
): Promise<ProjectInfo> {
  if (!file) return api.call(ProjectInfo, 'POST', '/projects', { name });
  return ProjectInfo.parse(await send(api, '/imports', { project: name }, { file, map }));
}

/** Adds what is new in a file to a project or, with `dry_run`, only tells. */
export async function importInto(
  api: Api,
  project: string,
  file: DatasetFile,
  query: { predictions?: boolean; dry_run?: boolean },
  signal?: AbortSignal,
): Promise<ImportReport> {
  return ImportReport.parse(await send(api, `${projectPath(project)}/imports`, query, file, signal));
}

/** Newest first. */
export async function listImports(api: Api, project: string): Promise<ImportStep[]> {
  return (await api.call(z.object({ imports: z.array(ImportStep) }), 'GET', `${projectPath(project)}/imports`)).imports;
}

export function undoImport(api: Api, project: string, id: string): Promise<ImportUndone> {
  return api.call(ImportUndone, 'POST', `${projectPath(project)}/imports/${id}/undo`);
}

export function exportAddress(api: Api, project: string, { to, approved }: ExportChoice): string {
  return api.url(`${projectPath(project)}/export${queryString({ to, approved: approved || undefined })}`);
}

export function previewExport(api: Api, project: string, { to, approved }: ExportChoice): Promise<ExportPreview> {
  return api.call(ExportPreview, 'GET', `${projectPath(project)}/export/preview${queryString({ to, approved })}`);
}

/** The predictions of a file, or without one the project's own, against its confirmed events. */
export async function scoreProject(
  api: Api,
  project: string,
  query: ScoreQuery,
  file?: DatasetFile,
): Promise<ScoreReport> {
  const path = `${projectPath(project)}/score`;
  return file
    ? ScoreReport.parse(await send(api, path, query, file))
    : api.call(ScoreReport, 'GET', path + queryString(query));
}
