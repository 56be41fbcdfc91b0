import { mkdir, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { formatNote, type Note } from '@touchline/formats';
import { messageOf, UserError } from '@touchline/model';
import { writeAtomically } from '@touchline/store';

const SHOWN_WARNINGS = 20;

/** A name from a file must not move the cursor or start a new line. */
export function oneLine(text: string): string {
  return text.replace(/\p{Control}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Progress, warnings and errors go to standard error. */
export function say(line: string): void {
  process.stderr.write(`${oneLine(line)}\n`);
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
}

export function warn(file: string, notes: readonly Note[]): void {
  for (const note of notes.slice(0, SHOWN_WARNINGS)) say(`warning: ${formatNote(file, note)}`);
  if (notes.length > SHOWN_WARNINGS)
    say(`warning: and ${notes.length - SHOWN_WARNINGS} more; "touchline check" lists them all`);
}

/** Results go to standard output. A reader that has seen enough, such as `head`, is no failure. */
export async function print(pieces: Iterable<string>): Promise<void> {
  await pipeline(Readable.from(pieces), process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE')
      throw new UserError('unavailable', `Cannot write to standard output (${error.message})`);
  });
}

export interface Destination {
  /** What media paths should start from. None for standard output. */
  folder?: string;
  write(pieces: Iterable<string>): Promise<void>;
}

export async function destination(output: string | undefined): Promise<Destination> {
  if (output === undefined || output === '-') return { write: print };
  const fail = (cause: unknown): never => {
    throw new UserError(
      'unavailable',
      `${output}: cannot be written (${messageOf(cause)}); choose another path with -o`,
    );
  };
  const existing = await stat(output).catch(() => undefined);
  if (existing?.isDirectory()) fail('it is a folder');
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return { write: (pieces) => writeFile(output, pieces).catch(fail) };
  await mkdir(dirname(resolve(output)), { recursive: true }).catch(fail);
  const folder = await realpath(dirname(resolve(output)));
  const path = existing ? await realpath(output) : join(folder, basename(output));
  return { folder, write: (pieces) => writeAtomically(path, pieces).catch(fail) };
}
