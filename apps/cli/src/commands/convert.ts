import { locate, readLocated, rebaser } from '@touchline/datasets';
import { writeDataset } from '@touchline/formats';
import { Command } from 'commander';
import { fromOption, limitsOf, outputOption, toOption, withLimits } from '../options.ts';
import { destination, warn } from '../output.ts';

export function convertCommand(): Command {
  return withLimits(new Command('convert'))
    .description('give what import and then export would, storing nothing')
    .argument('<FILE>', 'a dataset, its folder, a video or a folder of videos')
    .addOption(fromOption())
    .addOption(toOption())
    .addOption(outputOption())
    .action(
      async (file: string, { from, to, output }: { from?: string; to: string; output?: string }, command: Command) => {
        const reading = await readLocated(await locate(file), { from, limits: limitsOf(command) });
        warn(reading.file.name, reading.notes);
        const { folder, write } = await destination(output);
        await write(
          writeDataset(reading, to, {
            rebase: folder === undefined ? undefined : rebaser(reading.file.folder, folder),
          }),
        );
      },
    );
}
