import { expect, type Locator, type Page } from '@playwright/test';
import { CODE_POINTS, readFrameCode } from '../../apps/cli/demo/frame-code.ts';

/** The picture of the only view, or of the view inside a locator. */
export function pictureOf(within: Page | Locator): Locator {
  return within.getByRole('img', { name: 'Video picture' });
}

/** Runs in the page: the brightness at each point now or, given a key, each time that it goes down from now on. */
function sample(canvas: HTMLCanvasElement, { points, key }: { points: typeof CODE_POINTS; key?: string }): number[][] {
  const read = (): number[] => {
    const row = Math.floor((points[0]?.[1] ?? 0) * canvas.height);
    const pixels = canvas.getContext('2d', { alpha: false })?.getImageData(0, row, canvas.width, 1).data;
    return points.map(([x]) => pixels?.[Math.floor(x * canvas.width) * 4 + 1] ?? 0);
  };
  if (key === undefined) return [read()];
  const seen: number[][] = [];
  window.addEventListener('keydown', (event) => event.key === key && seen.push(read()), { capture: true });
  return seen;
}

/** The number drawn into the picture on screen, read from its pixels; undefined while there is none. */
export function frameOnScreen(within: Page | Locator): Promise<number | undefined> {
  return readCanvas(pictureOf(within));
}

export async function readCanvas(canvas: Locator): Promise<number | undefined> {
  const [brightness = []] = await canvas.evaluate(sample, { points: CODE_POINTS });
  return readFrameCode(brightness);
}

/** Waits for the view to settle on the picture with this number. */
export async function expectFrame(within: Page | Locator, number: number): Promise<void> {
  await expect
    .poll(() => frameOnScreen(within), { message: 'the number in the picture', intervals: [20, 50, 100] })
    .toBe(number);
  await expect(pictureOf(within)).toHaveAttribute('data-progress', 'there');
}

/** Notes the picture on screen each time that a key goes down. Call the result for their numbers. */
export async function watchKey(page: Page, key: string): Promise<() => Promise<(number | undefined)[]>> {
  const seen = await pictureOf(page).evaluateHandle(sample, { points: CODE_POINTS, key });
  return async () => (await seen.jsonValue()).map(readFrameCode);
}
