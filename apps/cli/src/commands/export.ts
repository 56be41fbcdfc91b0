import { exportProject } from '@touchline/datasets';
import { Command } from 'commander';
import { destination } from '../destination.ts';
import { dataOption, option, outputOption, toOption } from '../options.ts';
import { withProject } from '../with-store.ts';

interface ExportFlags {
  to: string;
  approved?: boolean;
  output?: string;
  data: string;
}

export function exportCommand(): Command {
  return new Command('export')
    .description('write a project as a file, with every edit that has been saved')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(toOption())
    .addOption(option('--approved', 'only the approved samples'))
    .addOption(outputOption())
    .addOption(dataOption())
    .action((name: string, { to, approved, output, data }: ExportFlags) =>
      withProject(data, name, async (store, project) => {
        const { folder, write } = await destination(output);
        await write(await exportProject(store, project.id, { to, folder, approved }));
      }),
    );
}
