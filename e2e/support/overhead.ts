import { expect, type Locator } from '@playwright/test';
import type { Point, Vec3 } from '@touchline/geometry';
import type { Person } from './person.ts';
import { CAR, carAt } from './street.ts';

/** Twice what "Look at the selection" gives for a car. */
const HEIGHT = 2 * (2 * Math.hypot(...CAR) + 5);

/** A person who looks straight down on the street's first car. Places are metres ahead, to the left and above the road. */
export class Overhead {
  readonly person: Person;

  constructor(person: Person) {
    this.person = person;
  }

  /** It takes the pointer, and shows other people's. */
  get layer(): Locator {
    return this.person.page.getByRole('img', { name: 'Objects in the point cloud' });
  }

  async select(name: string): Promise<void> {
    await this.person.page.getByRole('list', { name: 'Objects' }).getByTitle(name, { exact: true }).click();
  }

  /** Leaves that car selected. */
  async lookDown(): Promise<void> {
    await expect(this.layer).toHaveAttribute('data-points');
    await this.select('car 1');
    await this.person.press('Alt+z', 'Alt+t', 'Shift+ArrowDown', 'Shift+ArrowDown');
  }

  /** The pane, and the width of its perspective view. The side views are to the right of that. */
  async #pane(): Promise<{ x: number; y: number; width: number; height: number; main: number }> {
    const box = await this.layer.boundingBox();
    if (!box) throw new Error(`${this.person.name} sees no cloud`);
    return { ...box, main: Math.round(Math.max(box.width * 0.7, box.width - box.height * 0.62)) };
  }

  /** Worked out from a field of view of 50°, and so not by the code under test. */
  async onScreen([ahead, left, up]: Vec3): Promise<Point> {
    const [{ x, y, main, height }, target] = [await this.#pane(), carAt(0)];
    const scale = height / 2 / Math.tan((25 * Math.PI) / 180) / (HEIGHT + target[2] - up);
    return [x + main / 2 - (left - target[1]) * scale, y + height / 2 - (ahead - target[0]) * scale];
  }

  /** In the top view (0), the side view (1) or the front view (2) of a selected cuboid, by metres from its middle. */
  async inSideView(view: number, [wide, high]: Point, [right, up]: Point, beyond = 0): Promise<Point> {
    const { x, y, main, width, height } = await this.#pane();
    const scale = Math.min((width - main - 20) / (wide * 1.25 + 0.5), (height / 3 - 8) / (high * 1.25 + 0.5));
    return [x + (main + width) / 2 + right * scale + beyond, y + ((view + 0.5) * height) / 3 - up * scale];
  }

  async click(...places: Vec3[]): Promise<void> {
    for (const place of places) await this.person.page.mouse.click(...(await this.onScreen(place)));
  }

  /** Presses and moves, without letting go. A place with two numbers is on screen. */
  async grab(...places: (Vec3 | Point)[]): Promise<void> {
    const { mouse } = this.person.page;
    for (const [index, place] of places.entries()) {
      const [x, y] = place.length === 2 ? place : await this.onScreen(place);
      await mouse.move(x, y, { steps: index === 0 ? 1 : 2 });
      if (index === 0) await mouse.down();
    }
  }

  async drag(...places: (Vec3 | Point)[]): Promise<void> {
    await this.grab(...places);
    await this.person.page.mouse.up();
  }
}
