/* Generated datasets, alike from run to run. */

const NAMES = Array.from({ length: 12 }, (_, n) => `label ${n}`);
export const LABELS = { action: { type: 'single_label', labels: NAMES } };

export function match(n: number, events: number): object {
  return {
    id: `match_${n}`,
    inputs: [{ type: 'video', path: `match_${n}.mp4` }],
    events: Array.from({ length: events }, (_, e) => ({
      head: 'action',
      label: NAMES[e % NAMES.length],
      position_ms: Math.floor((e * 5_400_000) / events) + n,
    })),
  };
}

export function matches(count: number, events = 1500): object {
  return { version: '2.0', labels: LABELS, data: Array.from({ length: count }, (_, n) => match(n, events)) };
}

export function clips(count: number): object {
  const clip = (n: number): object => ({
    id: `clip_${n}`,
    inputs: [{ type: 'video', path: `clips/clip_${n}.mp4` }],
    labels: { action: { label: NAMES[n % NAMES.length] } },
  });
  return { version: '2.0', labels: LABELS, data: Array.from({ length: count }, (_, n) => clip(n)) };
}
