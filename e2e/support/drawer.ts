import { expect, type Locator } from '@playwright/test';
import type { Point, Size } from '@touchline/geometry';
import type { Person } from './person.ts';

/** A person at the drawing tools. Places are in the pixels of a picture of this size. */
export class Drawer {
  readonly person: Person;
  readonly #size: Size;

  constructor(person: Person, size: Size) {
    this.person = person;
    this.#size = size;
  }

  /** It takes the pointer, and shows other people's. */
  get layer(): Locator {
    return this.person.page.getByRole('img', { name: 'Objects in the picture' });
  }

  /** Worked out from the view's own canvas, and so not by the code under test. */
  async onScreen([x, y]: Point): Promise<Point> {
    await expect(this.layer).toHaveAttribute('data-at');
    const box = await this.person.page.locator('canvas[data-zooms]').boundingBox();
    if (!box) throw new Error(`${this.person.name} sees no picture`);
    const { width, height } = this.#size;
    const scale = Math.min(box.width / width, box.height / height);
    return [box.x + box.width / 2 + (x - width / 2) * scale, box.y + box.height / 2 + (y - height / 2) * scale];
  }

  async hover(point: Point): Promise<void> {
    await this.person.page.mouse.move(...(await this.onScreen(point)), { steps: 2 });
  }

  async click(...points: Point[]): Promise<void> {
    for (const point of points) await this.person.page.mouse.click(...(await this.onScreen(point)));
  }

  /** Presses and moves, without letting go. */
  async grab(from: Point, ...through: Point[]): Promise<void> {
    await this.hover(from);
    await this.person.page.mouse.down();
    for (const point of through) await this.hover(point);
  }

  async drag(from: Point, ...through: Point[]): Promise<void> {
    await this.grab(from, ...through);
    await this.person.page.mouse.up();
  }

  async choose(category: string): Promise<void> {
    await this.person.press('Alt+c');
    await this.person.enter(category);
    await expect(this.person.page.getByRole('dialog')).toBeHidden();
  }

  /** Waits for these to be the objects in view. */
  async sees(...names: string[]): Promise<void> {
    const read = async (): Promise<string[] | undefined> =>
      (await this.layer.getAttribute('aria-description'))?.split(', ').slice(1).sort();
    await expect.poll(read).toEqual(names.toSorted());
  }

  /** Waits for something, or nothing, to be drawn at a place: among the objects, or over them. */
  async findsInk(point: Point, layer: 'objects' | 'live', inked = true): Promise<void> {
    const canvas = layer === 'live' ? this.layer : this.person.page.locator('canvas[data-objects]');
    const read = async (): Promise<boolean> =>
      canvas.evaluate(
        (element: HTMLCanvasElement, [x, y]) => {
          const { left, top } = element.getBoundingClientRect();
          return element.getContext('2d')?.getImageData(x - left, y - top, 1, 1).data[3] !== 0;
        },
        await this.onScreen(point),
      );
    await expect.poll(read, { message: `${this.person.name} finds ink at ${point}` }).toBe(inked);
  }
}
