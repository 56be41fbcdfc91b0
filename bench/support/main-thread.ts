import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from '@playwright/test';

/** Long enough for what follows an edit or an opening, such as the checks, to have begun. */
const REST_MS = 1500;
const IDLE_WORK_MS = 50;

/** A page's main thread, timed by the processor, which other work on the machine does not add to. */
export class MainThread {
  readonly #cdp: CDPSession;

  private constructor(cdp: CDPSession) {
    this.#cdp = cdp;
  }

  static async of(page: Page): Promise<MainThread> {
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new MainThread(cdp);
  }

  /** The milliseconds that it works while `act` runs. */
  async work(act: () => Promise<unknown>): Promise<number> {
    const before = await this.#metric('TaskDuration');
    await act();
    return ((await this.#metric('TaskDuration')) - before) * 1000;
  }

  /** Waits until it has nothing left to do. */
  async rest(): Promise<void> {
    while ((await this.work(() => sleep(REST_MS))) > IDLE_WORK_MS);
  }

  async heapMb(): Promise<number> {
    await this.#cdp.send('HeapProfiler.collectGarbage');
    return (await this.#metric('JSHeapUsedSize')) / 1e6;
  }

  async #metric(name: string): Promise<number> {
    const { metrics } = await this.#cdp.send('Performance.getMetrics');
    return metrics.find((one) => one.name === name)?.value ?? Number.NaN;
  }
}
