import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { areNumbered, folderOf, type Input, isCloudFile, isImageFile, newInput, newSequence } from '@touchline/model';
import { naturalOrder } from './videos.ts';

/** The pictures under a folder, or other files that are `wanted`, as relative paths. */
export async function findImages(folder: string, wanted = isImageFile, prefix = ''): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
  const found: string[][] = [];
  for (const entry of entries) {
    if (entry.isDirectory()) found.push(await findImages(join(folder, entry.name), wanted, `${prefix}${entry.name}/`));
    else if (wanted(entry.name)) found.push([prefix + entry.name]);
  }
  return found.flat();
}

/** A folder of numbered pictures below the top one is a sequence, as is any folder of numbered clouds. Other files are stills. */
export function inputsOfImages(images: readonly string[]): Input[] {
  return [...Map.groupBy(images, folderOf)].flatMap(([folder, paths]) => {
    const names = paths.map((path) => basename(path));
    if ((folder !== '' || names.every(isCloudFile)) && areNumbered(names))
      return [newSequence('0', 0, folder || '.', names)];
    return paths.map((path) => newInput('0', 0, path));
  });
}
