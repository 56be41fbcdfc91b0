import { cloudsIn, diskFolder, locate, measured, readLocated, rebaser } from '@touchline/datasets';
import { formatNamed, openWriter } from '@touchline/formats';
import { Command } from 'commander';
import { destination } from '../destination.ts';
import {
  fromOption,
  limitsOf,
  mapOption,
  mediaOption,
  outputOption,
  predictionsOption,
  toOption,
  withLimits,
} from '../options.ts';
import { warn } from '../output.ts';

interface ConvertOptions {
  from?: string;
  to: string;
  map?: string[];
  predictions?: boolean;
  output?: string;
  media?: string[];
}

async function convert(file: string, options: ConvertOptions, command: Command): Promise<void> {
  const { from, to, map, predictions, output, media = [] } = options;
  const limits = limitsOf(command);
  const reading = await readLocated(await locate(file, from, map), { from, map, predictions, limits });
  warn(reading.file.name, reading.notes);
  const { folder, write } = await destination(output);
  const rebase = folder === undefined ? undefined : rebaser(reading.file.folder, folder);
  const bases = [reading.file.folder, ...media];
  const cloudAt = cloudsIn({ bases, roots: bases });
  const writer = openWriter(to, reading.project, { rebase, folder: diskFolder(reading.file.folder, limits), cloudAt });
  const { countsFrames } = formatNamed(to);
  for (const sample of reading.samples)
    writer.add(countsFrames ? await measured(sample, { bases, roots: bases }) : sample);
  await write(writer.finish());
}

export function convertCommand(): Command {
  return withLimits(new Command('convert'))
    .description('give what import and then export would, storing nothing')
    .argument('<FILE>', 'a dataset, its folder, a video, a picture, or a folder of either')
    .addOption(fromOption())
    .addOption(mapOption())
    .addOption(predictionsOption())
    .addOption(toOption())
    .addOption(outputOption())
    .addOption(mediaOption())
    .action(convert);
}
