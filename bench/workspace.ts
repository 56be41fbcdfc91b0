import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FFMPEG } from '../e2e/clips/clips.ts';
import { launchBrowser } from '../e2e/support/chromium.ts';
import { DEMO_VIDEO, Team } from '../e2e/support/team.ts';
import { connect } from '../packages/client/src/sdk/node.ts';
import { LABELS, match } from './support/datasets.ts';
import { inTurns, median, type Row, report } from './support/figures.ts';
import { MainThread } from './support/main-thread.ts';

/* The event workspace in a browser, with 50,000 events against 500. */

const [FEW, MANY] = [500, 50_000];
const REPEATS = 20;
/** As fast as anyone tags, and not a whole number of frames. */
const PAUSE_MS = 307;
const PLAY_MS = 5000;

interface Probe {
  /** From each key, turn of the wheel or edit on the socket to the end of the frame that drew it on the timeline. */
  waits: number[];
  renders: number;
}

/** Runs in the page, before the app. */
function watchThePage(): void {
  const probe: Probe = { waits: [], renders: 0 };
  let since: number | undefined;
  const begin = ({ timeStamp }: Event): void => {
    since ??= timeStamp;
  };
  for (const type of ['keydown', 'wheel']) addEventListener(type, begin, true);
  window.WebSocket = class extends WebSocket {
    constructor(url: string | URL) {
      super(url);
      this.addEventListener('message', (event) => {
        // The script's label. The echo of a key's own tag may come after its frame, and must not start a wait.
        if (/label.{1,3}2"/.test(new TextDecoder().decode(event.data))) begin(event);
      });
    }
  };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    clearRect.apply(this, box);
    // The marks are on the canvas under the one that has the timeline's name.
    if (since === undefined || !this.canvas.nextElementSibling?.ariaLabel?.startsWith('Timeline')) return;
    const [began, { port1, port2 }] = [since, new MessageChannel()];
    since = undefined;
    port1.onmessage = () => probe.waits.push(performance.now() - began);
    port2.postMessage('after the frame');
  };
  // React tells its developer tools of every commit, in production too.
  const tools = { supportsFiber: true, inject: () => 1, onCommitFiberRoot: () => probe.renders++ };
  Object.assign(window, { probe, __REACT_DEVTOOLS_GLOBAL_HOOK__: tools });
}

const ACTS = {
  key: 'Key to painted mark',
  remote: 'A remote edit',
  pan: 'A pan frame',
  zoom: 'A zoom frame',
  whole: 'A pan frame with an hour in view',
};
type Act = keyof typeof ACTS;
type Figures = Record<Act | `${Act}Work` | 'renders' | 'frames', number>;

async function measure(team: Team, token: string, events: number): Promise<Figures> {
  const me = await team.owner('match');
  const { page } = me;
  await page.addInitScript(watchThePage);
  await me.open({ project: 'match', sample: String(events), t: 0 });
  const script = await connect({ url: team.site.url, token });
  const theirs = await script.open('match', String(events));
  const tagged = (): number => theirs.toOsl().events?.length ?? 0;
  const [thread, atFirst] = [await MainThread.of(page), tagged()];
  const probe = (): Promise<Probe> => page.evaluate(() => ({ ...Reflect.get(window, 'probe') }));

  const repeat = async (act: (n: number) => unknown): Promise<[wait: number, work: number]> => {
    await thread.rest();
    const known = (await probe()).waits.length;
    const work = await thread.work(async () => {
      for (let n = 0; n < REPEATS; n++) await Promise.all([act(n), sleep(PAUSE_MS)]);
      await thread.rest();
    });
    const waits = (await probe()).waits.slice(known);
    if (waits.length < REPEATS / 2) throw new Error(`Only ${waits.length} of ${REPEATS} were drawn`);
    return [median(waits), work / REPEATS];
  };
  const frameShown = (): Promise<number> =>
    page.locator('video').evaluate((video: HTMLVideoElement) => video.getVideoPlaybackQuality().totalVideoFrames);

  await me.press('Space');
  await sleep(1000);
  const [before, firstFrame] = [await probe(), await frameShown()];
  await sleep(PLAY_MS);
  const [renders, frames] = [(await probe()).renders - before.renders, (await frameShown()) - firstFrame];
  await me.press('Space');

  const [key, keyWork] = await repeat((n) => me.press(n % 2 ? 'p' : 's'));
  const [remote, remoteWork] = await repeat((n) =>
    theirs.addEvent({ head: 'action', label: 'label 2', position_ms: 20_000 + n * 1500 }),
  );
  await me.hover(30_000);
  const panning = (n: number): Promise<void> => page.mouse.wheel(n % 2 ? -100 : 100, 0);
  const [pan, panWork] = await repeat(panning);
  const [zoom, zoomWork] = await repeat((n) => page.mouse.wheel(0, n % 2 ? 100 : -100));
  await me.press('*');
  await page.mouse.wheel(0, -100);
  const [whole, wholeWork] = await repeat(panning);
  await me.saved();
  if (tagged() !== atFirst + 2 * REPEATS) throw new Error('Not every key tagged');
  await Promise.all([script.close(), page.context().close()]);
  return { key, keyWork, remote, remoteWork, pan, panWork, zoom, zoomWork, whole, wholeWork, renders, frames };
}

const browser = await launchBrowser();
const team = new Team(browser);
try {
  // The demo's minute, ninety times over.
  execFileSync(FFMPEG, [
    '-v',
    'error',
    '-stream_loop',
    '89',
    '-i',
    DEMO_VIDEO,
    '-c',
    'copy',
    join(team.site.folder, 'match.mp4'),
  ]);
  const inputs = [{ type: 'video', path: 'match.mp4', fps: 25 }];
  const data = [0, FEW, MANY].map((events) => ({ ...match(0, events), id: String(events), inputs }));
  const labels = { action: { ...LABELS.action, labels: ['Pass', 'Shot', ...LABELS.action.labels] } };
  await team.start('match', { labels, data }, '--snapshot-every', 'off');
  const token = await team.site.token('bench', 'match');
  const { few, many } = await inTurns({ few: () => measure(team, token, FEW), many: () => measure(team, token, MANY) });
  const row = (work: string, figure: keyof Figures, target?: number): Row => {
    return { work, unit: 'ms', ours: many[figure], baseline: few[figure], against: `${FEW} events`, target };
  };
  const playing = (events: string, { renders, frames }: Figures): Row => {
    return {
      work: `React renders in playback, ${events} events`,
      unit: '',
      ours: renders,
      baseline: frames,
      against: 'frames',
    };
  };
  const acts = Object.entries(ACTS) as [Act, string][];
  report([
    ...acts.map(([act, title]) => row(title, act, 1.5)),
    ...acts.map(([act, title]) => row(`${title}: work`, `${act}Work`)),
    playing('500', few),
    playing('50,000', many),
  ]);
  if (team.errors.length > 0) throw new Error(team.errors.join('\n'));
} finally {
  await team.dispose();
  await browser.close();
}
