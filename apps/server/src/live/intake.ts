import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { type Limits, limitError } from '@touchline/model';
import type { SocketHandler } from './lines.ts';

/** A socket keeps the thread for no longer than this and one message, before every other has its turn. */
const TURN_MS = 1;
/** Of the thread's time, what one socket may use once its allowance is spent. Some messages cost a whole document. */
const SHARE = 0.5;
const UNHANDLED_BYTES = 1024 * 1024;
const WARN_EVERY_MS = 10_000;

function afterPromises(): Promise<void> {
  return new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
}

interface Tap {
  pause(): void;
  resume(): void;
}

/**
 * Feeds a socket's messages to its handler, in order and no faster than the limit. Past it the socket is not read, so
 * the queue is on the sender's side and nothing is dropped.
 */
export class Intake {
  readonly #tap: Tap;
  readonly #handler: SocketHandler;
  readonly #limits: Limits;
  readonly #queue: Uint8Array[] = [];
  /** When all that it has sent would have been due at the limit's pace. It may be a second ahead. */
  #due = 0;
  #unhandled = 0;
  #warnedAt = -Infinity;
  #then: (() => void) | undefined;

  constructor(tap: Tap, handler: SocketHandler, limits: Limits) {
    this.#tap = tap;
    this.#handler = handler;
    this.#limits = limits;
  }

  push(frame: Uint8Array): void {
    if (this.#queue.push(frame) === 1) void this.#drain();
  }

  /** Calls `then` after the last message. A stock Yjs client has no receipts, and may close as soon as it has sent. */
  close(then: () => void): void {
    if (this.#queue.length > 0) this.#then = then;
    else then();
  }

  async #drain(): Promise<void> {
    let [turn, paused] = [performance.now(), false];
    for (let frame = this.#queue[0]; frame; frame = this.#queue[0]) {
      const start = performance.now();
      this.#handler.handleMessage(frame);
      this.#unhandled += frame.length;
      // Hocuspocus works in promises, so its time is only known after them.
      await afterPromises();
      const now = performance.now();
      this.#due = Math.max(this.#due, start) + Math.max(1000 / this.#limits.messagesPerSecond, (now - start) / SHARE);
      const early = this.#due - now - 1000;
      const crowding = this.#queue.length > 1 && now - turn > TURN_MS;
      if (early > 0 || crowding || this.#unhandled > UNHANDLED_BYTES) {
        if (!paused) this.#tap.pause();
        paused = true;
        await this.#rest(early);
        turn = performance.now();
      }
      this.#queue.shift();
    }
    if (paused) this.#tap.resume();
    this.#then?.();
  }

  async #rest(ms: number): Promise<void> {
    if (this.#unhandled > UNHANDLED_BYTES) {
      await this.#handler.handled();
      this.#unhandled = 0;
    }
    if (ms > 0 && this.#queue.length > 1 && performance.now() - this.#warnedAt > WARN_EVERY_MS) {
      this.#warnedAt = performance.now();
      this.#handler.warn(
        limitError('This connection is slowed, and loses nothing', 'messagesPerSecond', this.#limits).message,
      );
    }
    await (ms > 0 ? sleep(ms) : nextTurn());
  }
}
