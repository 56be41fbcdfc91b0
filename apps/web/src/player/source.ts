import type { Frames } from '@touchline/media';
import type { Millis } from '@touchline/model';

/** One input's pictures, as `Playback` drives them. Only `frames` and `show` are needed: the clock does the rest. */
export interface Source {
  readonly frames: Frames;
  /** Stop, and hold this frame. Called again and again with the same one. */
  show(frame: number): void;
  /** In the picture's own pixels, as it is shown, for what is drawn over it. */
  readonly size?: { width: number; height: number } | undefined;
  /** It keeps to the playhead even while it is out of sight. */
  readonly wakeful?: boolean;
  /** For media that runs by itself. */
  readonly motor?: Motor;
  /** The time to watch a live stream at; undefined for a recording. */
  readonly liveEdge?: Millis | undefined;
  /** 0 is silent, 1 is full. */
  setVolume?(volume: number): void;
  /** A small picture of a frame, without disturbing the view. Resolves to undefined when a newer request overtook it. */
  thumbnail?(frame: number): Promise<HTMLCanvasElement | undefined>;
}

export interface Motor {
  /** Play from `frame` to `last` as the sample's clock, telling `pace` of each frame as it goes on screen. */
  lead(frame: number, last: number, rate: number, pace: Pace): void;
  /** Play along with another view, which is now at this time of ours. */
  follow(time: Millis, rate: number): void;
}

export interface Pace {
  shown(frame: number): void;
  ended(): void;
  /** The browser stopped it: a media key, or a refusal to play. */
  stopped(): void;
}
