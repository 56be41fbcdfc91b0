import { byOrder, type RecordId } from './record.ts';
import type { Input } from './sample.ts';
import type { Millis, Span, Time } from './time.ts';
import { parseUtc, type UtcMicros } from './utc.ts';

function shift(ms: Millis, by: Millis): Millis {
  // Rounding to a nanosecond keeps an imported fraction from picking up floating-point dust.
  const sum = ms + by;
  return by === 0 || Number.isInteger(sum) ? sum : Math.round(sum * 1e6) / 1e6;
}

function millisBetween(from: UtcMicros, to: UtcMicros): Millis {
  return Math.round(Number(to - from) / 1000) + 0;
}

/** A sample's one clock: converts between stored times, which belong to an input, and `position_ms`. */
export class Clock {
  /** The instant of position 0: the earliest `UTC_time_start`, if any input has one. */
  readonly origin: UtcMicros | undefined;
  readonly primary: RecordId | undefined;
  readonly #offsets = new Map<RecordId | undefined, Millis>();

  /** Deleted inputs count too, so that tags made on one keep their place. */
  constructor(inputs: readonly Input[]) {
    const startOf = (input: Input): UtcMicros | undefined => (input.utcStart ? parseUtc(input.utcStart) : undefined);
    const live = inputs.filter((input) => !input.deleted).sort(byOrder);
    this.primary = live[0]?.id;
    for (const start of live.map(startOf)) {
      if (start !== undefined && (this.origin === undefined || start < this.origin)) this.origin = start;
    }
    for (const input of inputs) {
      const start = startOf(input);
      const aligned = start !== undefined && this.origin !== undefined ? millisBetween(this.origin, start) : undefined;
      this.#offsets.set(input.id, aligned ?? 0 - (input.trimStart ?? 0));
    }
  }

  /** The position on the sample's clock of an input's first picture. Negative for a trimmed input. */
  offset(input: RecordId | undefined): Millis {
    return this.#offsets.get(input) ?? this.#offsets.get(this.primary) ?? 0;
  }

  position(time: Time): Millis {
    const held = this.#heldInstant(time);
    const own = shift(time.at, this.offset(time.input));
    if (held === undefined || this.origin === undefined) return own;
    // A position that agrees with its instant keeps its fraction.
    return Number(held - this.origin) === Math.round(own * 1000) ? own : millisBetween(this.origin, held);
  }

  span(time: Time): Span {
    const start = this.position(time);
    return time.end === undefined ? { start } : { start, end: shift(time.end, start - time.at) };
  }

  /** The instant of an annotation, when the sample has an origin. */
  instant(time: Time): UtcMicros | undefined {
    if (this.origin === undefined) return undefined;
    return this.#heldInstant(time) ?? this.origin + BigInt(Math.round(this.position(time) * 1000));
  }

  /** What to store for a span on the sample's clock, seen on `input`. */
  time({ start, end }: Span, input: RecordId | undefined = this.primary): Time {
    const back = 0 - this.offset(input);
    const time: Time = input === undefined ? { at: shift(start, back) } : { input, at: shift(start, back) };
    if (end !== undefined) time.end = shift(end, back);
    return time;
  }

  #heldInstant(time: Time): UtcMicros | undefined {
    return time.utc === undefined ? undefined : parseUtc(time.utc);
  }
}
