import { atLeast, PersonName, parseWith, quote, ROLES, type Role } from '@touchline/model';
import { ensureOwner, findPerson, grantRole, insertPerson, insertToken } from '@touchline/store';
import { Command } from 'commander';
import { dataOption, option } from '../options.ts';
import { print, say } from '../output.ts';
import { withProject } from '../with-store.ts';

interface TokenOptions {
  user: string;
  project: string;
  role: Role;
  data: string;
}

function createToken({ user, project: name, role, data }: TokenOptions): Promise<void> {
  parseWith(PersonName, user, '--user');
  return withProject(data, name, async (store, project) => {
    const { token, before } = await store.write(async (db) => {
      await ensureOwner(db);
      const person = (await findPerson(db, user)) ?? (await insertPerson(db, user));
      return {
        before: await grantRole(db, project.id, person.id, role),
        token: await insertToken(db, { user_id: person.id, project_id: project.id, role }),
      };
    });
    if (before !== undefined && !atLeast(before, role))
      say(`${quote(user)} had the ${before} role, and now has ${role}.`);
    await print([`${token}\n`]);
  });
}

export function tokenCommand(): Command {
  const create = new Command('create')
    .description('print a token for one project; adds the member if new')
    .addOption(option('--user <NAME>', 'whose token it is').makeOptionMandatory())
    .addOption(option('--project <NAME>', 'the project that it opens').makeOptionMandatory())
    .addOption(option('--role <ROLE>', 'the most that it may do').choices(ROLES).makeOptionMandatory())
    .addOption(dataOption())
    .action(createToken);
  return new Command('token').description('tokens for scripts').addCommand(create);
}
