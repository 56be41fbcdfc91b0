import { createReadStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type TargetPlace, writeAtomically } from '@touchline/store';
import { fileNames, type Parcel } from './parcel.ts';

export async function toFolder({ path }: Extract<TargetPlace, { type: 'folder' }>, parcel: Parcel): Promise<void> {
  const folder = join(path, parcel.project.name);
  // Not recursive: a drive that is not mounted must fail, and not be filled in for on the local disk.
  await mkdir(folder).catch((error: NodeJS.ErrnoException) => error.code === 'EEXIST' || Promise.reject(error));
  for (const name of fileNames(parcel)) await writeAtomically(join(folder, name), createReadStream(parcel.path));
  await writeAtomically(join(folder, `${parcel.snapshot.id}.manifest`), [parcel.manifestText]);
}
