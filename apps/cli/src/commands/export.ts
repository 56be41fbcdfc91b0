import { exportProject } from '@touchline/datasets';
import { Command } from 'commander';
import { dataOption, outputOption, toOption } from '../options.ts';
import { destination } from '../output.ts';
import { withProject } from '../with-store.ts';

export function exportCommand(): Command {
  return new Command('export')
    .description('write a project as a file, with every edit that has been saved')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(toOption())
    .addOption(outputOption())
    .addOption(dataOption())
    .action((name: string, { to, output, data }: { to: string; output?: string; data: string }) =>
      withProject(data, name, async (store, project) => {
        const { folder, write } = await destination(output);
        await write((await exportProject(store, project.id, { to, folder })).pieces);
      }),
    );
}
