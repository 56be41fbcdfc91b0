import { isAbsolute, join, relative, sep } from 'node:path';
import type { Bucket, ProjectRow, Store } from '@touchline/store';

export const UPLOADS_FOLDER = 'uploads';

export function uploadsOf(store: Store, project: ProjectRow): string {
  return join(store.folder, UPLOADS_FOLDER, project.id);
}

/** A project's uploads, where they live in a bucket. */
export interface RemoteUploads {
  bucket: Bucket;
  folder: string;
}

export function remoteUploads(store: Store, project: ProjectRow): RemoteUploads | undefined {
  return store.bucket && { bucket: store.bucket, folder: uploadsOf(store, project) };
}

/** Whether a path is the uploads' folder, or one that a finished upload could have. */
export function isAmongUploads({ folder }: RemoteUploads, path: string): boolean {
  const way = relative(folder, path);
  const fits = (step: string): boolean => !/^\.|\0/.test(step) && Buffer.byteLength(step) <= 255;
  return !isAbsolute(way) && Buffer.byteLength(way) <= 900 && way.split(sep).every(fits);
}

/** Brings the file at an absolute path to this server, if it is an upload that only the bucket has. */
export async function fetchUpload(uploads: RemoteUploads | undefined, path: string): Promise<void> {
  if (uploads && isAmongUploads(uploads, path)) await uploads.bucket.fetch(path);
}
