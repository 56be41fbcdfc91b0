import { atLeast, PersonName, parseWith, quote, ROLES, type Role, UserError } from '@touchline/model';
import type { StoreLocation } from '@touchline/store';
import {
  ensureOwner,
  findPerson,
  grantRole,
  insertPerson,
  insertToken,
  listTokens,
  revokeToken,
} from '@touchline/store';
import { Command } from 'commander';
import { option } from '../options.ts';
import { print, say } from '../output.ts';
import { storingCommand } from '../store-options.ts';
import { withProject, withStore } from '../with-store.ts';

interface TokenOptions extends StoreLocation {
  user: string;
  project: string;
  role: Role;
}

function createToken({ user, project: name, role, ...location }: TokenOptions): Promise<void> {
  parseWith(PersonName, user, '--user');
  return withProject(location, name, async (store, project) => {
    const { token, before } = await store.write(async (db) => {
      await ensureOwner(db);
      const person = (await findPerson(db, user)) ?? (await insertPerson(db, user));
      return {
        before: await grantRole(db, project.id, person.id, role),
        ...(await insertToken(db, { user_id: person.id, project_id: project.id, role })),
      };
    });
    if (before !== undefined && !atLeast(before, role))
      say(`${quote(user)} had the ${before} role, and now has ${role}.`);
    await print([`${token}\n`]);
  });
}

function printTokens(location: StoreLocation): Promise<void> {
  return withStore(location, async (store) => {
    const rows = (await listTokens(store.db, {})).map(({ id, holder, project, role, last_used_at, name }) =>
      [id, holder.name, project, role, last_used_at ?? 'never', name ?? ''].join('\t'),
    );
    await print(rows.map((row) => `${row}\n`));
  });
}

function revoke(id: string, location: StoreLocation): Promise<void> {
  return withStore(location, async (store) => {
    if (await store.write((db) => revokeToken(db, id, {}))) return say('The token is revoked.');
    throw new UserError('not-found', 'There is no token with that id; "touchline token list" prints the ids');
  });
}

export function tokenCommand(): Command {
  const create = storingCommand('create')
    .description('print a token for one project; adds the member if new')
    .addOption(option('--user <NAME>', 'whose token it is').makeOptionMandatory())
    .addOption(option('--project <NAME>', 'the project that it opens').makeOptionMandatory())
    .addOption(option('--role <ROLE>', 'the most that it may do').choices(ROLES).makeOptionMandatory())
    .action(createToken);
  const list = storingCommand('list')
    .description('print each token’s id, holder, project, role, last use and name, with tabs between')
    .action(printTokens);
  const remove = storingCommand('revoke')
    .description('end a token, and the connections that use it')
    .argument('<ID>', 'from "touchline token list"')
    .action(revoke);
  return new Command('token').description('tokens for scripts').addCommand(create).addCommand(list).addCommand(remove);
}
