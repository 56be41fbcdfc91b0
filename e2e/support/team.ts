import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { type Browser, type BrowserContextOptions, test as base, expect } from '@playwright/test';
import { Invite, type Role } from '@touchline/model';
import { Cable } from './cable.ts';
import { onPlainHttp } from './chromium.ts';
import { Person } from './person.ts';
import { PASSWORD, ROOT, Site } from './server.ts';

/** A minute at 25 frames a second, with each frame's number in its picture. */
export const DEMO_VIDEO = join(ROOT, 'apps/cli/demo/match.mp4');
export { PASSWORD };

/** A server of its own and the people who use it, each in a browser context of their own. */
export class Team {
  readonly site = new Site();
  /** Errors that no page caught, and breaches of the content security policy. A test fails on any. */
  readonly errors: string[] = [];
  readonly #browser: Browser;
  readonly #people: Person[] = [];
  readonly #cables: Cable[] = [];

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** Imports a dataset whose inputs may be `DEMO_VIDEO`, and serves it. */
  async start(project: string, dataset: unknown, ...options: string[]): Promise<void> {
    await this.site.import(project, dataset);
    await this.site.serve('--media', join(DEMO_VIDEO, '..'), ...options);
  }

  /** Someone with a browser and no account. */
  async visitor(name: string, options: BrowserContextOptions = {}): Promise<Person> {
    const context = await this.#browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const person = new Person(name, await context.newPage());
    person.page.on('pageerror', (error) => this.errors.push(`${name}: ${error.stack}`));
    await context.exposeFunction('reportViolation', (what: string) => this.errors.push(`${name}: ${what}`));
    await context.addInitScript(() => {
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) => {
        Reflect.get(window, 'reportViolation')(`${violatedDirective} forbids ${blockedURI} in ${sourceFile}`);
      });
    });
    this.#people.push(person);
    return person;
  }

  /** Follows the link that the server printed. */
  async owner(project: string, options?: BrowserContextOptions): Promise<Person> {
    const owner = await this.visitor('Owner', options);
    await owner.page.goto(onPlainHttp(this.site.link));
    await owner.open({ project });
    return owner;
  }

  /** A new member with the project open. With `url`, they reach the server by that address. */
  async member(
    name: string,
    project: string,
    role: Role = 'annotator',
    url = onPlainHttp(this.site.url),
  ): Promise<Person> {
    const path = `/projects/${encodeURIComponent(project)}/invites`;
    const invite = Invite.parse(
      await (await this.site.api(await this.site.ownerCookie(), 'POST', path, { role })).json(),
    );
    const person = await this.visitor(name);
    await person.page.goto(`${url}/join/${new URL(invite.url).hash}`);
    await person.field('Name').fill(name);
    await person.page.getByLabel('Password').fill(PASSWORD);
    await person.press('Enter');
    await person.ready();
    return person;
  }

  async cable(): Promise<Cable> {
    const cable = await Cable.to(this.site.url);
    this.#cables.push(cable);
    return cable;
  }

  async dispose(): Promise<void> {
    await Promise.all(this.#people.map(({ page }) => page.context().close()));
    for (const cable of this.#cables) cable.close();
    await this.site.dispose();
  }
}

export const test = base.extend<{ team: Team }>({
  team: async ({ browser }, use) => {
    const team = new Team(browser);
    await use(team);
    await team.dispose();
    expect(team.errors).toEqual([]);
  },
});

export async function expectAccessible({ page }: Person): Promise<void> {
  // What is fading in or out has any contrast at all.
  await page.addStyleTag({ content: '* { transition: none !important; animation-duration: 0s !important }' });
  // The app has no frames, so axe needs no second page to gather results in.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
}
