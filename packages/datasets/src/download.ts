import { formatNamed, zipFiles } from '@touchline/formats';
import type { ExportPreview, Loss } from '@touchline/model';
import type { Store } from '@touchline/store';
import { type ExportOptions, exportProject } from './export.ts';

export interface Download {
  content: Blob;
  extension: string;
  mediaType: string;
  losses: Loss[];
}

/** An export as one file: a zip, if it is several. */
export async function downloadProject(store: Store, project: string, options: ExportOptions): Promise<Download> {
  const { files, losses, withheld } = await exportProject(store, project, options);
  if (withheld > 0) losses.unshift({ what: 'samples that you are making a blind pass of', count: withheld });
  if (files.length > 1)
    return { content: new Blob([zipFiles(files)]), extension: '.zip', mediaType: 'application/zip', losses };
  const { extension, mediaType } = formatNamed(options.to);
  const parts = files
    .flatMap(({ pieces }) => pieces)
    .map((piece) => (typeof piece === 'string' ? piece : new Uint8Array(piece)));
  return { content: new Blob(parts), extension, mediaType, losses };
}

export async function previewExport(store: Store, project: string, options: ExportOptions): Promise<ExportPreview> {
  const { files, losses, withheld } = await exportProject(store, project, options);
  return { files: files.length, losses, ...(withheld > 0 && { withheld }) };
}
