import { exportProject } from '@touchline/datasets';
import type { StoreLocation } from '@touchline/store';
import type { Command } from 'commander';
import { destination } from '../destination.ts';
import { type FilterFlags, filterOf, withFilters } from '../filters.ts';
import { mediaOption, outputOption, toOption } from '../options.ts';
import { storingCommand } from '../store-options.ts';
import { withProject } from '../with-store.ts';

interface ExportFlags extends FilterFlags, StoreLocation {
  to: string;
  output?: string;
  media?: string[];
}

export function exportCommand(): Command {
  return withFilters(storingCommand('export'))
    .description('write a project as a file, with every edit that has been saved')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(toOption())
    .addOption(outputOption())
    .addOption(mediaOption())
    .action((name: string, { to, output, media, ...flags }: ExportFlags) =>
      withProject(flags, name, async (store, project) => {
        const { folder, write } = await destination(output);
        await write(await exportProject(store, project.id, { to, folder, media, ...filterOf(flags) }));
      }),
    );
}
