import { launchBrowser } from '../e2e/support/chromium.ts';
import { Overhead } from '../e2e/support/overhead.ts';
import { carAt, street } from '../e2e/support/street.ts';
import { Team } from '../e2e/support/team.ts';
import { report } from './support/figures.ts';

/* Opens a short and a long scene in a browser, goes through every frame and drags a cuboid. */

const LENGTHS = [20, 200] as const;
const [POINTS, CUBOIDS, MOVES] = [150_000, 100, 20];
/** Three floats of position and one of intensity. */
const CLOUD_BYTES = POINTS * 16;
/** The frame on screen, five ahead, one behind and two to spare. */
const WINDOW = 9;

interface Card {
  /** Bytes given to `bufferData` and `bufferSubData`. */
  uploaded: number;
  /** Bytes in buffers that have not been deleted. */
  held: number;
  draws: number;
}

/** Runs in the page, and counts at WebGL's own functions. */
function watchTheCard(): void {
  const card: Card = { uploaded: 0, held: 0, draws: 0 };
  const sizes = new WeakMap<object, number>();
  const gl = WebGL2RenderingContext.prototype;
  const after = (name: string, note: (context: WebGL2RenderingContext, values: unknown[]) => unknown): void => {
    const real = Reflect.get(gl, name);
    Reflect.set(gl, name, function (this: WebGL2RenderingContext, ...values: unknown[]) {
      note(this, values);
      return real.apply(this, values);
    });
  };
  const bytesOf = (data: unknown): number => (ArrayBuffer.isView(data) ? data.byteLength : Number(data));
  const resize = (buffer: object, bytes: number): void => {
    card.held += bytes - (sizes.get(buffer) ?? 0);
    sizes.set(buffer, bytes);
  };
  after('bufferData', (context, [, data]) => {
    card.uploaded += bytesOf(data);
    resize(context.getParameter(context.ARRAY_BUFFER_BINDING), bytesOf(data));
  });
  after('bufferSubData', (_, [, , data]) => Object.assign(card, { uploaded: card.uploaded + bytesOf(data) }));
  after('deleteBuffer', (_, [buffer]) => resize(Object(buffer), 0));
  after('drawArrays', () => card.draws++);
  Reflect.set(window, 'card', card);
}

async function measure(team: Team, length: number) {
  const me = new Overhead(await team.owner('scenes'));
  const { page } = me.person;
  await page.addInitScript(watchTheCard);
  const card = (): Promise<Card> => page.evaluate(() => ({ ...Reflect.get(window, 'card') }));
  const arrived = (frame: number): Promise<unknown> =>
    page
      .locator(`canvas[data-at="${frame * 100}"][data-points="${POINTS}"][aria-description^="${CUBOIDS} objects"]`)
      .waitFor({ timeout: 120_000 });
  const cdp = await page.context().newCDPSession(page);
  const memory = async (): Promise<{ buffers: number; heap: number }> => {
    // Buffers are freed a collection after what held them.
    for (let round = 0; round < 2; round++) await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
    return { buffers: backingStorageSize, heap: usedSize };
  };

  const began = performance.now();
  await page.goto(new URL(`/edit/?project=scenes&sample=${length}&t=0`, page.url()).href);
  await arrived(0);
  const opening = performance.now() - began;

  await me.lookDown();
  const [ahead, left, up] = carAt(0);
  await me.grab([ahead, left, up], [ahead, left - 0.5, up]);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const before = await card();
  for (let n = 1; n <= MOVES; n++) {
    await page.mouse.move(...(await me.onScreen([ahead, left - 0.5 - n * 0.1, up])));
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const during = await card();
  const place = await me.person.field('x').inputValue();
  await page.mouse.up();
  await me.person.saved();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  if ((await me.person.field('x').inputValue()) === place) throw new Error('The drag moved nothing');
  const dropped = await card();

  await me.person.press('Escape', 'Shift+Home');
  let [buffers, held, stepping] = [0, 0, 0];
  for (let frame = 1; frame < length; frame++) {
    const from = performance.now();
    await me.person.press('ArrowRight');
    await arrived(frame);
    stepping += performance.now() - from;
    held = Math.max(held, (await card()).held);
    if (frame % 10 === 9) buffers = Math.max(buffers, (await memory()).buffers);
  }
  const [{ heap }, end] = [await memory(), await card()];
  await page.close();
  return {
    opening,
    step: stepping / (length - 1),
    buffers,
    held,
    heap,
    dragUpload: dropped.uploaded - before.uploaded,
    dragDraws: during.draws - before.draws,
    stepUpload: (end.uploaded - dropped.uploaded) / (length - 1),
    stepDraws: (end.draws - dropped.draws) / (length - 1),
  };
}

const browser = await launchBrowser();
const team = new Team(browser);
try {
  const drive = { points: POINTS, cars: CUBOIDS, labelled: CUBOIDS, dense: true };
  const scenes = LENGTHS.map((frames) => street(team.site.folder, String(frames), { ...drive, frames }));
  const objects = { version: 1, categories: [{ id: 1, name: 'car' }] };
  await team.start(
    'scenes',
    { touchline: { objects }, data: [{ id: 'empty', inputs: [] }, ...scenes] },
    '--snapshot-every',
    'off',
  );
  const [short, long] = [await measure(team, LENGTHS[0]), await measure(team, LENGTHS[1])];
  const against = `${LENGTHS[0]} frames`;
  const inMegabytes = (ours: number, baseline: number) => ({ unit: 'MB', ours: ours / 1e6, baseline: baseline / 1e6 });
  report([
    { work: 'Array buffers, at most', ...inMegabytes(long.buffers, short.buffers), against, target: 1.25 },
    { work: 'Array buffers, at most', ...inMegabytes(long.buffers, WINDOW * CLOUD_BYTES), against: `${WINDOW} clouds` },
    { work: 'WebGL buffers, at most', ...inMegabytes(long.held, short.held), against, target: 1 },
    {
      work: 'Uploaded in a drag and its drop',
      ...inMegabytes(long.dragUpload, long.stepUpload),
      against: 'A step',
      target: 0,
    },
    {
      work: 'WebGL draws during a drag',
      unit: 'calls',
      ours: long.dragDraws,
      baseline: long.stepDraws,
      against: 'A step',
      target: 0,
    },
    { work: 'JavaScript heap', ...inMegabytes(long.heap, short.heap), against },
    { work: 'Opening', unit: 'ms', ours: long.opening, baseline: short.opening, against },
    { work: 'A step to the next frame', unit: 'ms', ours: long.step, baseline: short.step, against },
  ]);
  if (team.errors.length > 0) throw new Error(team.errors.join('\n'));
} finally {
  await team.dispose();
  await browser.close();
}
