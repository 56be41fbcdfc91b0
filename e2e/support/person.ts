import { expect, type Locator, type Page } from '@playwright/test';

/** The timeline's room at each end, and the height at which its ruler is clicked. */
const MARGIN = 12;
const RULER_Y = 44;

/** One person at one browser, doing what people do in the workspace. */
export class Person {
  readonly name: string;
  readonly page: Page;

  constructor(name: string, page: Page) {
    this.name = name;
    this.page = page;
  }

  get saveState(): Locator {
    return this.page.getByLabel('Save state');
  }

  get timeline(): Locator {
    return this.page.getByRole('img', { name: /^Timeline/ });
  }

  /** The rows of the event table that are on screen. */
  get rows(): Locator {
    return this.page.getByRole('grid', { name: 'Events' }).locator('tbody tr');
  }

  /** The row of the event at a time such as `00:03.000`. */
  row(time: string): Locator {
    return this.rows.filter({ hasText: time });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  /** Opens a place on the server that this browser is already at. */
  async open(place: { project: string; sample?: string; t?: number }): Promise<void> {
    const query = new URLSearchParams(Object.entries(place).map(([key, value]) => [key, String(value)]));
    await this.page.goto(new URL(`/edit/?${query}`, this.page.url()).href);
    await this.ready();
  }

  /** Waits for a sample to be open and in step with the server. */
  async ready(): Promise<void> {
    const underStill = this.page.getByRole('toolbar', { name: 'Undo and redo' });
    await expect(this.timeline.and(this.page.locator('[data-end]')).or(underStill)).toBeAttached();
    await this.saved();
  }

  async saved(): Promise<void> {
    await expect(this.saveState).toHaveText('Saved');
  }

  /** For calling the API as this person. */
  async cookie(): Promise<string> {
    return (await this.page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types, and presses Enter. */
  async enter(text: string): Promise<void> {
    await this.page.keyboard.type(text);
    await this.press('Enter');
  }

  async showTab(name: string): Promise<void> {
    await this.command(`Show the ${name} tab`);
  }

  /** Runs an action from the command palette. */
  async command(title: string): Promise<void> {
    await this.press('Control+k');
    await this.page.getByPlaceholder('Find a command').fill(title);
    await this.page.getByRole('option', { name: title }).click();
  }

  /** Where a time is on the timeline: in the lane with this name or, without one, on the ruler. */
  async point(ms: number, lane?: string): Promise<{ x: number; y: number }> {
    const box = await this.timeline.boundingBox();
    const view = await this.timeline.evaluate(({ dataset }) => [Number(dataset.start), Number(dataset.end)] as const);
    const names = this.page.getByRole('list', { name: 'Lanes' });
    const row = lane === undefined ? undefined : await names.getByTitle(lane, { exact: true }).boundingBox();
    if (!box || row === null) throw new Error(`${this.name} cannot see the timeline's lane ${lane}`);
    const x = box.x + MARGIN + ((ms - view[0]) / (view[1] - view[0])) * (box.width - 2 * MARGIN);
    return { x, y: row ? row.y + row.height / 2 : box.y + RULER_Y };
  }

  async hover(ms: number, lane?: string): Promise<void> {
    const { x, y } = await this.point(ms, lane);
    await this.page.mouse.move(x, y, { steps: 3 });
  }

  async click(ms: number, lane?: string): Promise<void> {
    const { x, y } = await this.point(ms, lane);
    await this.page.mouse.click(x, y);
  }

  /** Pauses on the frame that starts at `ms`, by clicking the ruler a little way into it. */
  async seek(ms: number): Promise<void> {
    await this.click(ms + 20);
    await this.isAt(ms);
  }

  /** Waits for the address to name this time, as it does while paused. */
  async isAt(ms: number): Promise<void> {
    await expect(this.page).toHaveURL((url) => url.searchParams.get('t') === String(ms));
  }

  async tag(key: string, ms: number): Promise<void> {
    await this.seek(ms);
    await this.press(key);
  }

  /** Presses on a mark and moves, without letting go. */
  async grab(lane: string, from: number, to: number, toLane = lane): Promise<void> {
    await this.hover(from, lane);
    await this.page.mouse.down();
    await this.hover(to === from ? to : to + 20, toLane);
  }

  async drag(lane: string, from: number, to: number, toLane = lane): Promise<void> {
    await this.grab(lane, from, to, toLane);
    await this.page.mouse.up();
  }

  async comment(text: string): Promise<void> {
    await this.press('Control+m');
    await this.enter(text);
    await expect(this.page.getByRole('article').filter({ hasText: text })).toBeVisible();
    await expect(this.page.getByText('Not sent yet')).toBeHidden();
  }

  /** Waits for another person's colour to be drawn on my timeline around this time, in this lane or on the ruler. */
  async sees(other: Person, ms: number, lane?: string): Promise<void> {
    const avatar = this.button(`Follow ${other.name}`).getByRole('img');
    const drawn = async (): Promise<boolean> => {
      const color = await avatar.evaluate((element) => getComputedStyle(element).backgroundColor);
      return this.timeline.evaluate(
        (canvas: HTMLCanvasElement, { x, y, color }) => {
          const { left, top } = canvas.getBoundingClientRect();
          const pixels = canvas.getContext('2d')?.getImageData(x - left - 10, y - top - 10, 20, 20).data ?? [];
          const wanted = color.match(/\d+/g)?.map(Number) ?? [];
          const matches = (at: number): boolean =>
            wanted.every((part, n) => Math.abs((pixels[at + n] ?? 0) - part) < 6);
          return Array.from({ length: 400 }, (_, n) => n * 4).some((at) => matches(at));
        },
        { ...(await this.point(ms, lane)), color },
      );
    };
    await expect
      .poll(drawn, { message: `${this.name} sees ${other.name} at ${ms} ms in ${lane ?? 'the ruler'}` })
      .toBe(true);
  }
}
