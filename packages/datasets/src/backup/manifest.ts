import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, quote, UserError } from '@touchline/model';
import { DATABASE_FILE } from '@touchline/store';
import * as z from 'zod';
import { UPLOADS_FOLDER } from '../uploads-folder.ts';

/* A backup is a folder: the database as a SQLite file, the data folder's files, and this manifest, written last. */

export const MANIFEST_FILE = 'backup.json';
export const BACKUP_VERSION = 1;
/** In the data folder: what restores have replaced. */
export const REPLACED_FOLDER = 'replaced';
/** The parts of the data folder that cannot be made again. */
export const KEPT_FOLDERS: readonly string[] = [UPLOADS_FOLDER, 'snapshots', 'demo'];

function isKept(path: string): boolean {
  const [top = '', ...rest] = path.split(process.platform === 'win32' ? /[/\\]/ : '/');
  return KEPT_FOLDERS.includes(top) && rest.length > 0 && rest.every((step) => /^[^.\0][^\0]*$/.test(step));
}

const BackedUpFile = z.object({
  path: z.string().refine((path) => path === DATABASE_FILE || isKept(path), 'is not a file of a backup'),
  bytes: z.int(),
  sha256: z.string(),
});
export type BackedUpFile = z.infer<typeof BackedUpFile>;

const Manifest = z.object({
  format: z.literal('touchline-backup'),
  version: z.int(),
  created_at: z.string(),
  /** Where the data folder was, by its real path too. Stored paths into it are moved when it is restored elsewhere. */
  data_folders: z.array(z.string()),
  projects: z.array(z.string()),
  files: z
    .array(BackedUpFile)
    .refine((files) => files.some(({ path }) => path === DATABASE_FILE), 'lacks the database'),
});
export type Manifest = z.infer<typeof Manifest>;

export async function digestOfBytes(bytes: AsyncIterable<Uint8Array>): Promise<Omit<BackedUpFile, 'path'>> {
  const digest = createHash('sha256');
  let length = 0;
  for await (const chunk of bytes) {
    digest.update(chunk);
    length += chunk.length;
  }
  return { bytes: length, sha256: digest.digest('hex') };
}

async function readManifest(folder: string): Promise<Manifest> {
  const path = join(folder, MANIFEST_FILE);
  const text = await readFile(path, 'utf8').catch((cause: unknown) => {
    const why = /^ENO(ENT|TDIR)/.test(messageOf(cause)) ? `it has no ${MANIFEST_FILE}` : messageOf(cause);
    throw new UserError(
      'not-found',
      `${folder} is not a finished backup (${why}); name a folder that "touchline backup" wrote`,
    );
  });
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new UserError('invalid', `${path} is damaged: it is not JSON; use another backup`, { cause });
  }
  const version = z.object({ version: z.int() }).safeParse(json).data?.version ?? BACKUP_VERSION;
  if (version > BACKUP_VERSION) {
    const versions = `version ${version}; this one reads up to ${BACKUP_VERSION}`;
    throw new UserError('conflict', `${folder} was written by a newer Touchline (${versions}); upgrade Touchline`);
  }
  const { data, error } = Manifest.safeParse(json);
  if (data) return data;
  const [issue] = error.issues;
  throw new UserError(
    'invalid',
    `${path} is damaged (${issue?.path.join('.')}: ${issue?.message}); use another backup`,
  );
}

/** The manifest of a backup whose every file is as it was written. */
export async function checkBackup(folder: string): Promise<Manifest> {
  const manifest = await readManifest(folder);
  for (const { path, sha256 } of manifest.files) {
    const problem = await digestOfBytes(createReadStream(join(folder, path))).then(
      (found) => (found.sha256 === sha256 ? undefined : 'has changed since it was written'),
      (cause: unknown) => (/^ENOENT/.test(messageOf(cause)) ? 'is missing' : `cannot be read (${messageOf(cause)})`),
    );
    if (problem) throw new UserError('invalid', `${folder}: ${quote(path)} ${problem}. Nothing was restored`);
  }
  return manifest;
}
