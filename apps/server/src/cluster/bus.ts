import { messageOf, randomId, UserError } from '@touchline/model';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';

export interface BusEvents {
  message(channel: string, sender: string, text: string): void;
  /** It has subscribed, at first or again. What was sent before is lost. */
  subscribed(channel: string): void;
}

const RETRY_MS = 500;
/** Past this, Redis is not taking what we send. */
const MOST_UNSENT_BYTES = 8 * 1024 * 1024;

export function checkRedisUrl(url: string): void {
  const parsed = URL.parse(url);
  if (parsed && /^rediss?:$/.test(parsed.protocol) && parsed.hostname !== '' && /^\/?\d*$/.test(parsed.pathname))
    return;
  throw new UserError(
    'invalid',
    '--redis: give an address such as redis://:PASSWORD@HOST:6379, with the password URL-encoded',
  );
}

/** Channels between servers, through Redis. Any message may be lost, and none is queued. */
export class Bus {
  /** This server, until it stops. */
  readonly id: string = randomId();
  readonly #prefix: string;
  readonly #events: BusEvents;
  readonly #out: Redis;
  readonly #in: Redis;
  readonly #channels = new Set<string>();

  /** `prefix` keeps installations that share a Redis apart. */
  constructor(url: string, prefix: string, events: BusEvents, log: Logger) {
    this.#prefix = prefix;
    this.#events = events;
    const options = {
      enableOfflineQueue: false,
      autoResubscribe: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      retryStrategy: () => RETRY_MS,
    };
    this.#out = new Redis(url, options);
    this.#in = new Redis(url, options);
    let failing: string | undefined;
    let worked = false;
    const onError = (error: unknown): void => {
      // Only the message: the error itself may carry the command that sent the password.
      const cause = messageOf(error);
      const state = /^(WRONGPASS|NOAUTH)/.test(cause) ? 'refuses the password' : 'is away';
      if (failing === state) return;
      failing = state;
      const effect = 'edits still reach other servers through the log, but presence does not';
      if (worked && state === 'is away') log.warn({ cause }, `Redis ${state}; ${effect}`);
      else log.error({ cause }, `Redis ${state}; check --redis. Meanwhile ${effect}`);
    };
    this.#out.on('error', onError);
    this.#in.on('error', onError);
    this.#in.on('ready', () => {
      if (failing) log.warn('Redis is back');
      failing = undefined;
      worked = true;
      for (const channel of this.#channels) this.subscribe(channel);
    });
    this.#in.on('message', (channel: string, payload: string) => {
      const split = payload.indexOf(' ');
      events.message(channel.slice(prefix.length), payload.slice(0, split), payload.slice(split + 1));
    });
  }

  subscribe(channel: string): void {
    this.#channels.add(channel);
    this.#in.subscribe(this.#prefix + channel).then(() => this.#events.subscribed(channel), lost);
  }

  unsubscribe(channel: string): void {
    this.#channels.delete(channel);
    this.#in.unsubscribe(this.#prefix + channel).catch(lost);
  }

  /** The sender hears it too. */
  publish(channel: string, text: string): void {
    if (this.#out.status !== 'ready' || this.#out.stream.writableLength > MOST_UNSENT_BYTES) return;
    this.#out.publish(this.#prefix + channel, `${this.id} ${text}`).catch(lost);
  }

  /** For connections that have gone silent without closing. */
  reconnect(): void {
    for (const redis of [this.#out, this.#in]) if (redis.status === 'ready') redis.stream.destroy();
  }

  close(): void {
    for (const redis of [this.#out, this.#in]) redis.disconnect();
  }
}

/** The connection's own error says why, and heartbeats tell the rest of the server. */
function lost(): void {}
