/** From low to high. It grows lighter all the way, so it reads without colour too, and all of it shows on the dark ground. */
export const RAMP: readonly (readonly [number, number, number])[] = [
  [72, 92, 170],
  [56, 138, 176],
  [62, 184, 156],
  [160, 218, 104],
  [252, 236, 130],
];

/** Clouds are shown on this in both themes, as pictures keep their own colours. */
export const NIGHT = '#0a0c10';

export function rampAt(share: number): number[] {
  const place = Math.min(Math.max(share, 0), 1) * (RAMP.length - 1);
  const [from = [0, 0, 0], to = from] = RAMP.slice(Math.floor(place));
  return from.map((part, channel) => Math.round(part + ((to[channel] ?? part) - part) * (place % 1)));
}

export function rgbOf(color: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
}
