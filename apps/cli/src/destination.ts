import { mkdir, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { type OutputFile, type Written, zipFiles } from '@touchline/formats';
import { count, messageOf, UserError } from '@touchline/model';
import { writeAtomically } from '@touchline/store';
import { print, say } from './output.ts';

export interface Destination {
  /** What media paths should start from. None for standard output. */
  folder?: string;
  write(result: Written): Promise<void>;
}

type Put = (files: readonly OutputFile[]) => Promise<void>;

function onlyOne(files: readonly OutputFile[], because: string): OutputFile['pieces'] {
  if (files.length === 1 && files[0]) return files[0].pieces;
  throw new UserError('invalid', `The result is ${count(files.length, 'file')}, ${because}; give a folder with -o DIR`);
}

async function intoFolder(folder: string, files: readonly OutputFile[]): Promise<void> {
  for (const file of files) {
    await mkdir(dirname(join(folder, file.path)), { recursive: true });
    await writeAtomically(join(folder, file.path), file.pieces);
  }
  say(`Wrote ${count(files.length, 'file')} in ${folder}.`);
}

async function open(output: string): Promise<{ folder?: string; put: Put }> {
  const existing = await stat(output).catch(() => undefined);
  if (existing?.isDirectory() || (!existing && /[/\\]$/.test(output))) {
    await mkdir(output, { recursive: true });
    return { folder: await realpath(output), put: (files) => intoFolder(output, files) };
  }
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile())
    return { put: (files) => writeFile(output, onlyOne(files, `and ${output} takes one`)) };
  await mkdir(dirname(resolve(output)), { recursive: true });
  const folder = await realpath(dirname(resolve(output)));
  const path = existing ? await realpath(output) : join(folder, basename(output));
  const put: Put = (files) => {
    if (/\.zip$/i.test(output)) return writeAtomically(path, [zipFiles(files)]);
    if (files.length > 1 && !existing) return intoFolder(output, files);
    return writeAtomically(path, onlyOne(files, `and ${output} is a file`));
  };
  return { folder, put };
}

/** Standard output, a file, a zip or a folder. Writing also lists what the format had no place for. */
export async function destination(output: string | undefined): Promise<Destination> {
  const fail = (cause: unknown): never => {
    if (cause instanceof UserError) throw cause;
    throw new UserError(
      'unavailable',
      `${output}: cannot be written (${messageOf(cause)}); choose another path with -o`,
    );
  };
  const printOne: Put = (files) => print(onlyOne(files, 'too many for standard output'));
  const { folder, put } =
    output === undefined || output === '-' ? { folder: undefined, put: printOne } : await open(output).catch(fail);
  const write = async ({ files, losses }: Written): Promise<void> => {
    await put(files).catch(fail);
    for (const loss of losses) say(`warning: not kept in this format: ${loss.what}: ${loss.count}`);
  };
  return { folder, write };
}
