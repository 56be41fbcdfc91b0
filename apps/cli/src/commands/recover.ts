import { quote, UserError } from '@touchline/model';
import type { StoreLocation } from '@touchline/store';
import { ensureOwner, findPerson, insertReset, personById, RESET_HOURS } from '@touchline/store';
import type { Command } from 'commander';
import { option, parsePublicUrl, wholeNumber } from '../options.ts';
import { print, say } from '../output.ts';
import { storingCommand } from '../store-options.ts';
import { withStore } from '../with-store.ts';

interface RecoverOptions extends StoreLocation {
  account?: string;
  port: number;
  publicUrl?: string;
}

function recover({ account, port, publicUrl, ...location }: RecoverOptions): Promise<void> {
  return withStore(location, async (store) => {
    const { name, token } = await store.write(async (db) => {
      const person = await (account === undefined ? personById(db, await ensureOwner(db)) : findPerson(db, account));
      if (!person) throw new UserError('not-found', `--account: nobody is named ${quote(account ?? '')}`);
      return { ...person, ...(await insertReset(db, person.id, null)) };
    });
    say(
      `This link sets a new password for ${quote(name)}. It works once, for ${RESET_HOURS} hours, while the server runs.`,
    );
    await print([`${publicUrl ?? `http://127.0.0.1:${port}`}/reset/#${token}\n`]);
  });
}

export function recoverCommand(): Command {
  return storingCommand('recover')
    .description('print a link that sets a new password for the owner')
    .addOption(option('--account <NAME>', 'someone else’s account instead'))
    .addOption(option('--port <N>', 'the server’s port').default(4680).argParser(wholeNumber(1, 65_535)))
    .addOption(
      option('--public-url <URL>', 'where you reach the server, if not on this computer').argParser(parsePublicUrl),
    )
    .action(recover);
}
