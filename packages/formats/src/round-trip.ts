import { type Dataset, fileNameOf, UserError } from '@touchline/model';
import { bytesOf } from './intake/bytes.ts';
import { folderOfFiles } from './intake/folder.ts';
import { type IntakeOptions, type Reading, readDataset, readFolder, writeFiles } from './registry.ts';

/**
 * A dataset as it reads after being written in a format, with all that the format rounds, pads or leaves out.
 * Undefined if the format cannot write it, or cannot read the result.
 */
export function roundTrip(dataset: Dataset, format: string, options: IntakeOptions = {}): Reading | undefined {
  try {
    const files = new Map(writeFiles(dataset, format).files.map(({ path, pieces }) => [path, bytesOf(pieces)]));
    const [only, second] = files;
    return only && !second
      ? readDataset(fileNameOf(only[0]), only[1], { ...options, from: format })
      : readFolder('', folderOfFiles(files), { ...options, from: format });
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
