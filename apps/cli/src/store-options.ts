import { Command } from 'commander';
import { option } from './options.ts';

/**
 * A command that stores: its options are a `StoreLocation`. Addresses are checked where they are opened, since Commander
 * would print a wrong one with its password.
 */
export function storingCommand(name: string): Command {
  const data = option('--data <DIR>', 'the data folder').default('./touchline-data');
  const options = [
    option('--database <URL>', 'PostgreSQL in place of SQLite: postgres://USER:PASSWORD@HOST/NAME'),
    option('--storage <URL>', 'keep uploads and snapshots in S3-compatible storage: https://HOST/BUCKET[/PREFIX]'),
    option('--storage-region <REGION>', 'the bucket’s region').default('us-east-1'),
    option('--storage-key-id <ID>', 'the id of its access key'),
    option('--storage-secret <SECRET>', 'the key’s secret, which is safer given as a variable'),
  ];
  return options.reduce(
    (command, one) => command.addOption(one.helpGroup('Storage:')),
    new Command(name).addOption(data),
  );
}
