import { resolve } from 'node:path';
import { backUp, type Manifest, restoreBackup } from '@touchline/datasets';
import { count } from '@touchline/model';
import type { StoreLocation } from '@touchline/store';
import type { Command } from 'commander';
import { option, wholeNumber } from '../options.ts';
import { print, say } from '../output.ts';
import { storingCommand } from '../store-options.ts';
import { withStore } from '../with-store.ts';

function contents({ projects, files }: Manifest): string {
  const megabytes = files.reduce((bytes, file) => bytes + file.bytes, 0) / 1e6;
  return `${count(projects.length, 'project')} and ${count(files.length - 1, 'file')} (${megabytes.toFixed(1)} MB)`;
}

export function backupCommand(): Command {
  return storingCommand('backup')
    .description('copy the database, uploads and snapshots into a new folder, while people go on editing')
    .argument('<PATH>', 'a folder that is new or empty')
    .action((path: string, location: StoreLocation) =>
      withStore(location, async (store) => {
        say(`Backed up ${contents(await backUp(store, path))}.`);
        await print([`${resolve(path)}\n`]);
      }),
    );
}

export function restoreCommand(): Command {
  const generations = option('--generation <N>', 'the new generation, if the next one may have been used elsewhere');
  return storingCommand('restore')
    .description('replace all that is stored with a backup, on either database; what was there is kept as a backup')
    .argument('<PATH>', 'a folder that "touchline backup" wrote')
    .addOption(generations.argParser(wholeNumber(2, 999_999_999)))
    .action(async (path: string, options: StoreLocation & { generation?: number }) => {
      const restored = await restoreBackup(options, path, options.generation);
      const { manifest, generation, replaced, noted, formerStorage } = restored;
      say(`Restored ${contents(manifest)} from the backup of ${manifest.created_at}, as generation ${generation}.`);
      if (replaced) say(`The database that was there is now the backup ${replaced}`);
      if (formerStorage) {
        const moved = `files were kept in ${formerStorage}, and are now in ${options.storage ?? resolve(options.data)}`;
        say(`warning: ${moved}. Restart the servers to match, or restore again with the former as --storage`);
      }
      if (!noted) say(`warning: ${path} is read-only. To restore it elsewhere too, add --generation ${generation + 1}`);
    });
}
