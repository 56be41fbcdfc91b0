import { exportProject } from '@touchline/datasets';
import { Command } from 'commander';
import { destination } from '../destination.ts';
import { type FilterFlags, filterOf, withFilters } from '../filters.ts';
import { dataOption, mediaOption, outputOption, toOption } from '../options.ts';
import { withProject } from '../with-store.ts';

interface ExportFlags extends FilterFlags {
  to: string;
  output?: string;
  data: string;
  media?: string[];
}

export function exportCommand(): Command {
  return withFilters(new Command('export'))
    .description('write a project as a file, with every edit that has been saved')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(toOption())
    .addOption(outputOption())
    .addOption(mediaOption())
    .addOption(dataOption())
    .action((name: string, { to, output, data, media, ...flags }: ExportFlags) =>
      withProject(data, name, async (store, project) => {
        const { folder, write } = await destination(output);
        await write(await exportProject(store, project.id, { to, folder, media, ...filterOf(flags) }));
      }),
    );
}
