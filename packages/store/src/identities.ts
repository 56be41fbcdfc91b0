import { randomId } from '@touchline/model';
import { findPerson, insertPerson } from './people.ts';
import { type Db, now } from './tables.ts';

/* Who people are at an OpenID Connect provider. Only issuer and subject find an account: never a name or an address. */

interface Identity {
  issuer: string;
  subject: string;
}

/** Leaves room for a number. */
const NAME_CHARACTERS = 27;

async function holderOf(db: Db, { issuer, subject }: Identity): Promise<string | undefined> {
  const logins = db.selectFrom('account').select('userId').where('providerId', '=', issuer);
  return (await logins.where('accountId', '=', subject).executeTakeFirst())?.userId;
}

export async function hasIdentity(db: Db, person: string): Promise<boolean> {
  const logins = db.selectFrom('account').select('id').where('userId', '=', person);
  return (await logins.where('providerId', '!=', 'credential').executeTakeFirst()) !== undefined;
}

/** False if it is someone else's already. */
export async function linkIdentity(db: Db, identity: Identity, person: string): Promise<boolean> {
  const holder = await holderOf(db, identity);
  if (holder !== undefined) return holder === person;
  const login = { id: randomId(), userId: person, accountId: identity.subject, providerId: identity.issuer };
  await db
    .insertInto('account')
    .values({ ...login, createdAt: now(), updatedAt: now() })
    .execute();
  return true;
}

/** The first time, it makes an account that is a member of nothing. A name that is taken gets a number. */
export async function personOfIdentity(db: Db, identity: Identity & { name: string }): Promise<string> {
  const holder = await holderOf(db, identity);
  if (holder !== undefined) return holder;
  const printable = identity.name.toWellFormed().replace(/\p{Control}/gu, ' ');
  const wanted = [...printable.trim()].slice(0, NAME_CHARACTERS).join('').trim() || 'Member';
  let name = wanted;
  for (let n = 2; await findPerson(db, name); n++) name = `${wanted} ${n}`;
  const { id } = await insertPerson(db, name);
  await linkIdentity(db, identity, id);
  return id;
}
