import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { formatNote, type Note } from '@touchline/formats';
import { UserError } from '@touchline/model';

const SHOWN_WARNINGS = 20;

/** A name from a file must not move the cursor or start a new line. */
export function oneLine(text: string): string {
  return text.replace(/\p{Control}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Progress, warnings and errors go to standard error. */
export function say(line: string): void {
  process.stderr.write(`${oneLine(line)}\n`);
}

export function warn(file: string, notes: readonly Note[]): void {
  for (const note of notes.slice(0, SHOWN_WARNINGS)) say(`warning: ${formatNote(file, note)}`);
  if (notes.length > SHOWN_WARNINGS)
    say(`warning: and ${notes.length - SHOWN_WARNINGS} more; "touchline check" lists them all`);
}

/** Results go to standard output. A reader that has seen enough, such as `head`, is no failure. */
export async function print(pieces: Iterable<string | Uint8Array>): Promise<void> {
  await pipeline(Readable.from(pieces), process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE')
      throw new UserError('unavailable', `Cannot write to standard output (${error.message})`);
  });
}
