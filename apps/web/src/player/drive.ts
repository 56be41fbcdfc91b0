import type { Millis } from '@touchline/model';
import { covers, type FrameGrid, frameOn, positionOf, type Track } from './frame-grid.ts';
import type { Lineup } from './lineup.ts';
import type { Motor } from './source.ts';

export interface Course {
  grid: FrameGrid;
  position: Millis;
  /** 0 while paused. */
  rate: number;
}

interface Driver {
  moved(position: Millis): void;
  stopped(): void;
}

/** Keeps every source at the playhead. While playing, one video sets the pace; with none, the wall clock does. */
export class Drive {
  readonly #lineup: Lineup;
  readonly #driver: Driver;
  #course: Course | undefined;
  #leader: { motor: Motor; track: Track } | undefined;
  #timer: number | undefined;

  constructor(lineup: Lineup, driver: Driver) {
    this.#lineup = lineup;
    this.#driver = driver;
  }

  /** `jump` says that the position or the rate was chosen, not reached by playing. */
  steer(course: Course, jump: boolean): void {
    this.#course = course;
    const { grid, position, rate } = course;
    const leading = grid.trackAt(position);
    const motor = rate > 0 && grid.tracks.includes(leading) ? this.#lineup.source(leading.input)?.motor : undefined;
    for (const track of grid.tracks) {
      const source = this.#lineup.source(track.input);
      if (motor && track === leading) continue;
      if (this.#lineup.isResting(track.input)) source?.show(track.first);
      else if (source?.motor && rate > 0 && covers(track, position)) source.motor.follow(position - track.offset, rate);
      else source?.show(frameOn(track, position));
    }
    if (jump || motor || rate === 0) this.#stopTimer();
    if (!motor) this.#leader = undefined;
    if (motor && (jump || motor !== this.#leader?.motor || leading !== this.#leader.track))
      this.#lead(motor, leading, course);
    if (!motor && rate > 0 && this.#timer === undefined) this.#startTimer(position, rate);
  }

  #lead(motor: Motor, track: Track, { position, rate }: Course): void {
    this.#leader = { motor, track };
    motor.lead(frameOn(track, position), track.last, rate, {
      shown: (frame) => this.#driver.moved(positionOf(track, frame)),
      stopped: () => this.#driver.stopped(),
      ended: () => {
        const last = positionOf(track, track.last);
        const grid = this.#course?.grid;
        const next = grid?.tracks.some((other) => other.end > track.end) ? grid.move(last, 1) : last;
        this.#driver.moved(next);
        if (next === last) this.#driver.stopped();
      },
    });
  }

  #startTimer(from: Millis, rate: number): void {
    const started = performance.now();
    const tick = (): void => {
      this.#timer = requestAnimationFrame(tick);
      const position = from + (performance.now() - started) * rate;
      const end = this.#course?.grid.extent.end ?? 0;
      this.#driver.moved(Math.min(position, end));
      if (position >= end) this.#driver.stopped();
    };
    this.#timer = requestAnimationFrame(tick);
  }

  #stopTimer(): void {
    if (this.#timer !== undefined) cancelAnimationFrame(this.#timer);
    this.#timer = undefined;
  }
}
