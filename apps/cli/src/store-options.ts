import { Command } from 'commander';
import { option } from './options.ts';

/**
 * A command that stores: its options are a `StoreLocation`. Addresses are checked where they are opened, since Commander
 * would print a wrong one with its password.
 */
export function storingCommand(name: string): Command {
  const data = option('--data <DIR>', 'the data folder').default('./touchline-data');
  const options = [option('--database <URL>', 'PostgreSQL in place of SQLite: postgres://USER:PASSWORD@HOST/NAME')];
  return options.reduce(
    (command, one) => command.addOption(one.helpGroup('Storage:')),
    new Command(name).addOption(data),
  );
}
