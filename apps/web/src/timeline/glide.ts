const SETTLE_MS = 55;

/** Eases values towards their targets from frame to frame, so that cursors sent 20 times a second move smoothly. */
export class Glide {
  /** Something has not arrived yet, so another frame is needed. */
  moving = false;
  #before = new Map<string, number>();
  #now = new Map<string, number>();
  #time = 0;
  #share = 1;

  /** Starts a frame. Whatever was not asked for in the last one is forgotten. */
  frame(time: number): void {
    this.#share = 1 - Math.exp(-(this.moving ? time - this.#time : 16) / SETTLE_MS);
    [this.#before, this.#now, this.#time, this.moving] = [this.#now, new Map(), time, false];
  }

  /** `near` is the distance that no longer shows. */
  to(name: string, target: number, near: number): number {
    const from = this.#before.get(name) ?? target;
    const arrived = Math.abs(target - from) <= near;
    const value = arrived ? target : from + (target - from) * this.#share;
    this.moving ||= !arrived;
    this.#now.set(name, value);
    return value;
  }
}
