import { snapshotPath } from '@touchline/datasets';
import { takeSnapshot } from '@touchline/snapshot';
import { Command } from 'commander';
import { dataOption } from '../options.ts';
import { print } from '../output.ts';
import { withProject } from '../with-store.ts';

export function snapshotCommand(): Command {
  return new Command('snapshot')
    .description('take a snapshot now and print its path')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(dataOption())
    .action((name: string, { data }: { data: string }) =>
      withProject(data, name, async (store, project) => {
        const { id } = await takeSnapshot(store, project);
        await print([`${snapshotPath(store, project, id)}\n`]);
      }),
    );
}
