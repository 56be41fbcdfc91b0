import { type IntakeOptions, readDataset, writeDataset, writeFiles } from '../registry.ts';

export function read(name: string, content: unknown, options: IntakeOptions = {}) {
  const bytes =
    content instanceof Uint8Array
      ? content
      : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return readDataset(name, bytes, { today: '2026-01-02', ...options });
}

export const toOsl = (...file: Parameters<typeof read>) => JSON.parse(writeDataset(read(...file), 'osl').join(''));

export const warnings = (...file: Parameters<typeof read>) =>
  read(...file).notes.map(({ place, message }) => `${place}: ${message}`);

/** Writes OSL as another format. */
export function fromOsl(osl: unknown, to: string) {
  const { files, losses } = writeFiles(read('osl.json', osl), to);
  return {
    text: files.map(({ pieces }) => pieces.join('')).join(''),
    paths: files.map(({ path }) => path),
    losses: Object.fromEntries(losses.map(({ what, count }) => [what, count])),
    files,
  };
}

/** To the text of an OSL file, with ids as a snapshot's reader would have them, and back. */
export const throughOsl = (to: string, ...file: Parameters<typeof read>) =>
  fromOsl(writeDataset(read(...file), 'osl', { ids: true }).join(''), to);

export const project = (...data: unknown[]) => ({ data });
