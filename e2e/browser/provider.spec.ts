import { expect } from '@playwright/test';
import { datasetOf } from '../clips/project.ts';
import type { Person } from '../support/person.ts';
import { CLIENT, startProvider } from '../support/provider.ts';
import { freePort } from '../support/services.ts';
import { expectAccessible, test } from '../support/team.ts';

async function through(person: Person, button: string, login: string): Promise<void> {
  await person.page.getByRole('link', { name: `${button} Club ID` }).click();
  await person.field('Login').fill(login);
  await person.press('Enter');
}

test('people sign in through a provider, which names who they are and never whose account is theirs', async ({
  team,
}) => {
  const url = `http://127.0.0.1:${await freePort()}`;
  using provider = await startProvider(`${url}/auth/oidc/callback`);
  team.site.url = url;
  team.site.env = { TOUCHLINE_OIDC_CLIENT_SECRET: CLIENT.secret, TOUCHLINE_OIDC_NAME: 'Club ID' };
  await team.start('cup', datasetOf([{ id: 'h1' }]), '--oidc-issuer', provider.issuer, '--oidc-client-id', CLIENT.id);
  const ana = await team.member('Ana', 'cup', 'reviewer', url);

  // The provider calls the newcomer Ana too.
  const invited = await team.site.api(await team.site.ownerCookie(), 'POST', '/projects/cup/invites', {
    role: 'viewer',
  });
  const invite = (await invited.json()).url;
  const newcomer = await team.visitor('Newcomer');
  await newcomer.page.goto(invite);
  await through(newcomer, 'Sign in with', '');
  await expect(newcomer.page.getByText('The provider did not sign you in')).toBeVisible();
  await expectAccessible(newcomer);
  await newcomer.page.goto(invite);
  await through(newcomer, 'Sign in with', 'second');
  await expect(newcomer.button('Join as Ana 2')).toBeVisible();
  expect((await team.site.api(await newcomer.cookie(), 'GET', '/projects/cup')).status).toBe(403);
  await newcomer.button('Join as Ana 2').click();
  await newcomer.ready();

  await ana.button('Account of Ana').click();
  await ana.page.getByRole('menuitem', { name: 'Name and password…' }).click();
  await through(ana, 'Link this account to', 'first');
  await ana.ready();
  const elsewhere = await team.visitor('Ana elsewhere');
  await elsewhere.page.goto(`${url}/edit/?project=cup&sample=h1`);
  await through(elsewhere, 'Sign in with', 'first');
  await expect(elsewhere.button('Account of Ana')).toBeVisible();
  await expect(elsewhere.page).toHaveURL(/sample=h1/);

  // An answer from the provider is of no use to a browser that did not ask, and `next` leads nowhere else.
  await newcomer.page.goto(`${url}/auth/oidc/callback?code=x&state=y`);
  await expect(newcomer.page.getByText('began in another browser')).toBeVisible();
  await newcomer.page.goto(`${url}/auth/oidc?next=${encodeURIComponent(provider.issuer)}`);
  await expect(newcomer.page).toHaveURL(`${url}/`);
});
