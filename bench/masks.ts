import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FFMPEG } from '../e2e/clips/clips.ts';
import { launchBrowser } from '../e2e/support/chromium.ts';
import { Drawer } from '../e2e/support/drawer.ts';
import { Team } from '../e2e/support/team.ts';
import { encodeRle, fillPolygon, type Point } from '../packages/geometry/src/index.ts';
import { median, report } from './support/figures.ts';
import { MainThread } from './support/main-thread.ts';

/* Opens, steps, scrubs and paints a short and a long sequence of synthetic masks in a browser. */

const SIZE = { width: 1280, height: 720 };
const LENGTHS = [100, 1000] as const;
const MASKS = 20;
const [STEPS, ROUNDS] = [30, 3];
const STROKE = Array.from({ length: 20 }, (_, n): Point => [440 + n * 20, 360 + 80 * Math.sin(n / 3)]);

/** A wobbling blob about 110 pixels across, on a course of its own. */
function blob(track: number, frame: number): string {
  const [x, y] = [128 + (track % 5) * 256 + 50 * Math.sin(frame / 20 + track), 90 + Math.floor(track / 5) * 180];
  const points = Array.from({ length: 48 }, (_, n): Point => {
    const angle = (n / 48) * 2 * Math.PI;
    const radius = 55 + 12 * Math.sin(5 * angle + frame / 5) + 4 * Math.sin(11 * angle + track);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return encodeRle(fillPolygon(points, SIZE));
}

function sequence(length: number): object {
  const frames = Array.from({ length }, (_, n) => ({ path: `${n + 1}.jpg`, time_ms: n * 40 }));
  const tracks = Array.from({ length: MASKS }, (_, track) => ({
    track_id: track + 1,
    category_id: (track % 5) + 1,
    shapes: frames.map(({ time_ms }, frame) => {
      return { position_ms: time_ms, type: 'mask', size: [SIZE.height, SIZE.width], counts: blob(track, frame) };
    }),
  }));
  const inputs = [{ type: 'image_sequence', path: 'frames', touchline: { ...SIZE, frames } }];
  return { id: String(length), inputs, touchline: { objects: { version: 1, tracks } } };
}

async function measure(team: Team, length: number): Promise<Record<string, number>> {
  const me = new Drawer(await team.owner('masks'), SIZE);
  const { page } = me.person;
  const sent = { edit: 0, presence: 0, largestPresence: 0 };
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      const isPresence = payload.includes('"playhead"');
      sent[isPresence ? 'presence' : 'edit'] += payload.length;
      if (isPresence) sent.largestPresence = Math.max(sent.largestPresence, payload.length);
    }),
  );
  const arrived = (frame: number): Promise<unknown> =>
    page.waitForFunction(
      (at) => {
        const layer = document.querySelector<HTMLElement>('canvas[data-at]');
        return layer?.dataset.at === at && /^2\d objects/.test(layer.getAttribute('aria-description') ?? '');
      },
      String(frame * 40),
      { timeout: 120_000 },
    );
  const open = async (): Promise<number> => {
    const began = performance.now();
    await page.goto(new URL(`/edit/?project=masks&sample=${length}&t=0`, page.url()).href);
    await arrived(0);
    const took = performance.now() - began;
    await me.person.saved();
    return took;
  };
  const [first, again] = [await open(), await open()];

  const thread = await MainThread.of(page);
  const work = async (act: (round: number) => Promise<void>): Promise<number> => {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await thread.work(() => act(round)));
    return median(times);
  };
  await thread.rest();
  const step = await work(async (round) => {
    for (let n = 1; n <= STEPS; n++) {
      await me.person.press('ArrowRight');
      await arrived(round * STEPS + n);
    }
  });
  const [start, end] = [await me.person.point(0), await me.person.point(length * 40)];
  const scrub = await work(async () => {
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    for (let n = 1; n <= STEPS; n++) {
      const before = await me.layer.getAttribute('data-at');
      await page.mouse.move(start.x + ((end.x - start.x) * n) / (STEPS + 1), start.y);
      await page.waitForFunction(
        (at) => document.querySelector<HTMLElement>('canvas[data-at]')?.dataset.at !== at,
        before,
      );
    }
    await page.mouse.up();
  });

  await me.person.press('Alt+r');
  await thread.rest();
  Object.assign(sent, { edit: 0, presence: 0, largestPresence: 0 });
  const stroke = await work(async (round) => {
    const [from = [0, 0] as const, ...through] = STROKE.map(([x, y]): Point => [x, y + (round - 1) * 150]);
    await me.drag(from, ...through);
    await me.person.saved();
    await thread.rest();
  });
  const heap = await thread.heapMb();
  await page.close();
  return {
    'Opening for the first time, ms': first,
    'Opening again, ms': again,
    'Work for a step to the next frame, ms': step / STEPS,
    'Work for a jump while scrubbing, ms': scrub / STEPS,
    'Work for a brush stroke and the checks after it, ms': stroke,
    'Sent to save a stroke, bytes': sent.edit / ROUNDS,
    'Sent to show it while it is drawn, bytes': sent.presence / ROUNDS,
    'The largest of those messages, bytes': sent.largestPresence,
    'JavaScript heap, MB': heap,
  };
}

const browser = await launchBrowser();
const team = new Team(browser);
try {
  const folder = join(team.site.folder, 'frames');
  mkdirSync(folder);
  const pictures = `-v error -f lavfi -i testsrc2=size=1280x720 -frames:v ${Math.max(...LENGTHS)} -q:v 5`;
  execFileSync(FFMPEG, [...pictures.split(' '), join(folder, '%d.jpg')]);
  const categories = Array.from({ length: 5 }, (_, n) => ({ id: n + 1, name: `thing ${n + 1}` }));
  const data = [{ id: 'empty', inputs: [] }, ...LENGTHS.map(sequence)];
  await team.start('masks', { touchline: { objects: { version: 1, categories } }, data }, '--snapshot-every', 'off');
  const [short, long] = [await measure(team, LENGTHS[0]), await measure(team, LENGTHS[1])];
  report(
    Object.entries(short).map(([title, baseline]) => {
      const [work = '', unit = ''] = title.split(', ');
      return { work, unit, ours: long[title] ?? Number.NaN, baseline, against: `${LENGTHS[0]} frames` };
    }),
  );
  if (team.errors.length > 0) throw new Error(team.errors.join('\n'));
} finally {
  await team.dispose();
  await browser.close();
}
