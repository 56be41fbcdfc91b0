import { expect, type Locator, type Page } from '@playwright/test';
import { onPlainHttp } from '../support/chromium.ts';
import { Person } from '../support/person.ts';
import type { Site } from '../support/server.ts';
import { test as base } from '../support/team.ts';
import { expectFrame } from './screen.ts';

/** A person at the player of project `p`. */
export class Watcher extends Person {
  readonly #site: Site;

  constructor(page: Page, site: Site) {
    super('Owner', page);
    this.#site = site;
  }

  /** Loads the page afresh. */
  async visit(sample: string, t?: number): Promise<void> {
    await this.page.goto(`${onPlainHttp(this.#site.url)}/edit/?project=p&sample=${sample}&t=${t ?? ''}`);
    await this.ready();
  }

  view(name: string): Locator {
    return this.page.getByRole('region', { name: 'Views' }).getByRole('region', { name, exact: true });
  }

  /** Types a frame number or a time into the transport bar. */
  async goTo(what: 'frame' | 'time', value: number | string): Promise<void> {
    await this.button(new RegExp(`^Go to ${what}`)).click();
    await this.field(`Go to ${what}`).fill(String(value));
    await this.press('Enter');
  }

  async expectReadout(what: 'frame' | 'time', value: number | string): Promise<void> {
    await expect(this.button(new RegExp(`^Go to ${what}`))).toHaveText(`Go to ${what}, now ${value}`);
  }

  /** Presses a key, and waits for the picture with this number. */
  async pressFor(key: string, number: number, within: Page | Locator = this.page): Promise<void> {
    await this.page.keyboard.press(key);
    await expectFrame(within, number);
  }

  /** The `position_ms` of a sample's Pass events as exported, once there are this many. */
  async exported(sample: string, count: number): Promise<number[]> {
    const cookie = await this.#site.ownerCookie();
    let positions: number[] = [];
    const read = async (): Promise<number> => {
      const { data } = await (await this.#site.api(cookie, 'GET', '/projects/p/export?to=osl')).json();
      const events: { label: string; position_ms: number }[] =
        data.find(({ id }: { id: string }) => id === sample).events ?? [];
      positions = events.filter(({ label }) => label === 'Pass').map((event) => event.position_ms);
      return positions.length;
    };
    await expect.poll(read, { message: `events of ${sample}` }).toBe(count);
    return positions;
  }
}

/** `site` is yet to be given its project and served; `join` then signs a browser in as the owner. */
export const test = base.extend<{ site: Site; join: () => Promise<Watcher> }>({
  site: ({ team }, use) => use(team.site),
  join: ({ team }, use) =>
    use(async () => {
      const { page } = await team.visitor('Owner');
      await page.goto(onPlainHttp(team.site.link));
      expect(await page.evaluate(() => isSecureContext)).toBe(false);
      return new Watcher(page, team.site);
    }),
});
