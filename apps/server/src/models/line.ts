import { setTimeout as sleep } from 'node:timers/promises';
import { clamp, messageOf, quote, UserError } from '@touchline/model';
import * as z from 'zod';
import { readBody } from '../http/body.ts';

export interface ModelSettings {
  /** Without `/api/v1`, and without a slash at the end. */
  url: string;
  /** Where else a redirect or a part's URL may lead. */
  origins: readonly string[];
  /** Real paths of folders that the service can read too. */
  roots: readonly { id: string; folder: string }[];
  timeoutMs: number;
}

export interface Sending {
  method: string;
  /** Absolute, or a path under the service's `/api/v1`. */
  to: string | URL;
  headers?: Record<string, string>;
  body?: string | Uint8Array<ArrayBuffer>;
  signal?: AbortSignal;
  /** The signal ends only the waits between tries: an answer that is on its way is still needed. */
  finish?: boolean;
  /** Someone is waiting, so it is not tried again. */
  once?: boolean;
}

export interface Answer {
  headers: Headers;
  body: Buffer;
}

const MAX_REPLY_BYTES = 64 * 1024 * 1024;
const MAX_REDIRECTS = 3;
const PASSING_STATUSES = [408, 429, 502, 503, 504];
/** In timeouts: how long failures may last, and how long a part of a file may take. */
const [PATIENCE, PART_ALLOWANCE] = [3, 10];
const PAUSE = { first: 250, longest: 10_000, longestAsked: 3_600_000 };

/** It may work next time. */
class PassingFailure extends UserError {
  readonly askedWait: number | undefined;

  constructor(message: string, askedWait?: number) {
    super('unavailable', message);
    this.askedWait = askedWait;
  }
}

/** The wait that `Retry-After` asks for, in seconds or as a date. */
export function askedWait(headers: Headers): number | undefined {
  const text = headers.get('retry-after')?.trim() ?? '';
  const ms = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(ms) ? undefined : clamp(ms, PAUSE.first, PAUSE.longestAsked);
}

const Fault = z.object({ message: z.string(), retryable: z.boolean().nullish() });
const Wrapped = z.union([
  Fault,
  z.object({ error: Fault }).transform(({ error }) => error),
  z.object({ detail: Fault }).transform(({ detail }) => detail),
  z.object({ detail: z.string() }).transform(({ detail }) => ({ message: detail, retryable: undefined })),
]);

function faultIn(body: Buffer): z.infer<typeof Fault> | undefined {
  try {
    return Wrapped.safeParse(JSON.parse(body.toString())).data;
  } catch {
    // A proxy's error page says no more than its status.
    return undefined;
  }
}

/** The service's words, short enough for a line of the interface. */
export function brief(text: string): string {
  return text.length > 300 ? `${text.slice(0, 299).toWellFormed()}…` : text;
}

/** Requests to the model service. Every one, and every hop of one, goes to an origin that the operator named. */
export class Line {
  readonly settings: ModelSettings;

  constructor(settings: ModelSettings) {
    this.settings = settings;
  }

  /** An address that the service gave. */
  resolve(given: string, base: string | URL = `${this.settings.url}/`): URL {
    const { url, origins } = this.settings;
    const target = URL.parse(given, base);
    if (target && /^https?:$/.test(target.protocol) && [new URL(url).origin, ...origins].includes(target.origin))
      return target;
    throw new UserError(
      'forbidden',
      `The model service sent Touchline on to ${quote(target?.origin ?? given)}; the operator can allow that with --model-origin`,
    );
  }

  /** Tries again after a failure that may pass. A wait that the service asks for does not use up the patience. */
  async send(sending: Sending): Promise<Answer> {
    const patience = PATIENCE * this.settings.timeoutMs;
    let deadline = performance.now() + patience;
    for (let pause = PAUSE.first; ; pause = Math.min(pause * 2, PAUSE.longest)) {
      sending.signal?.throwIfAborted();
      try {
        return await this.#try(sending);
      } catch (error) {
        if (!(error instanceof PassingFailure) || sending.once) throw error;
        if (error.askedWait !== undefined) deadline = performance.now() + error.askedWait + patience;
        else if (performance.now() > deadline) throw error;
        await sleep(error.askedWait ?? pause, undefined, { signal: sending.signal });
      }
    }
  }

  async #try(sending: Sending): Promise<Answer> {
    const { method, to, headers, body, signal, finish } = sending;
    const ms = this.settings.timeoutMs * (body instanceof Uint8Array ? PART_ALLOWANCE : 1);
    const timeout = AbortSignal.timeout(ms);
    const init = { method, headers, body, signal: AbortSignal.any(signal && !finish ? [timeout, signal] : [timeout]) };
    try {
      let url = typeof to === 'string' ? new URL(`${this.settings.url}/api/v1${to}`) : to;
      for (let hops = 0; ; hops++) {
        const response = await fetch(url, { ...init, redirect: 'manual' });
        const answer = {
          headers: response.headers,
          body: await readBody(response, 'The model service’s answer', MAX_REPLY_BYTES),
        };
        if (response.ok) return answer;
        const location = response.status < 400 && hops < MAX_REDIRECTS ? response.headers.get('location') : null;
        if (location === null) throw this.#failure(response.status, answer);
        url = this.resolve(location, url);
      }
    } catch (error) {
      if (error instanceof UserError || signal?.aborted) throw error;
      const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      const what = timeout.aborted
        ? `did not answer in ${ms / 1000} s; the operator can raise --model-timeout`
        : `cannot be reached (${messageOf(cause)}); ask the operator whether it is running`;
      throw new PassingFailure(`The model service ${what}`);
    }
  }

  #failure(status: number, { headers, body }: Answer): UserError {
    const fault = faultIn(body);
    const message = `The model service answered ${status}${fault ? `: ${brief(fault.message)}` : ''}`;
    const passing = fault?.retryable ?? PASSING_STATUSES.includes(status);
    return passing ? new PassingFailure(message, askedWait(headers)) : new UserError('unavailable', message);
  }
}
