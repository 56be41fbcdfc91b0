import { type Browser, test as base, expect, type Locator, type Page } from '@playwright/test';
import { browserOptions } from '../support/chromium.ts';
import { Site } from '../support/server.ts';
import { expectFrame } from './screen.ts';

/** On plain HTTP under this name, a page has no WebCodecs decoder, no `crypto.randomUUID` and no clipboard. */
const HOST = 'touchline.test';

/** A person at the player of project `p`, signed in as its owner. */
export class Watcher {
  readonly page: Page;
  readonly #site: Site;

  private constructor(page: Page, site: Site) {
    this.page = page;
    this.#site = site;
  }

  static async signIn(browser: Browser, site: Site, errors: Error[]): Promise<Watcher> {
    const page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(site.link.replace('127.0.0.1', HOST));
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    return new Watcher(page, site);
  }

  async open(sample: string, time?: number): Promise<void> {
    const query = new URLSearchParams({ project: 'p', sample, ...(time !== undefined && { t: String(time) }) });
    await this.page.goto(`${this.#site.url.replace('127.0.0.1', HOST)}/edit/?${query}`);
  }

  view(name: string): Locator {
    return this.page.getByRole('region', { name: 'Views' }).getByRole('region', { name, exact: true });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Types a frame number or a time into the transport bar. */
  async goTo(what: 'frame' | 'time', value: number | string): Promise<void> {
    await this.button(new RegExp(`^Go to ${what}`)).click();
    await this.page.getByRole('textbox', { name: `Go to ${what}` }).fill(String(value));
    await this.page.keyboard.press('Enter');
  }

  async expectReadout(what: 'frame' | 'time', value: number | string): Promise<void> {
    await expect(this.button(new RegExp(`^Go to ${what}`))).toHaveText(`Go to ${what}, now ${value}`);
  }

  /** Presses a key, and waits for the picture with this number. */
  async press(key: string, number: number, within: Page | Locator = this.page): Promise<void> {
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

/** `site` is yet to be given its project and served; `join` then signs a browser in. An error in a page fails the test. */
export const test = base.extend<{ site: Site; join: () => Promise<Watcher> }>({
  launchOptions: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const options = await browserOptions();
      await use({ ...options, args: [...(options.args ?? []), `--host-resolver-rules=MAP ${HOST} 127.0.0.1`] });
    },
    { scope: 'worker' },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above
  site: async ({}, use) => {
    const site = new Site();
    await use(site);
    await site.dispose();
  },
  join: async ({ browser, site }, use) => {
    const errors: Error[] = [];
    const watchers: Promise<Watcher>[] = [];
    await use(() => {
      const watcher = Watcher.signIn(browser, site, errors);
      watchers.push(watcher);
      return watcher;
    });
    for (const watcher of watchers) await (await watcher).page.context().close();
    expect(errors).toEqual([]);
  },
});
