import { DEMO_VIDEO } from '../support/team.ts';

export const VIDEO = [{ type: 'video', path: DEMO_VIDEO, fps: 25 }];

export function event(label: string, position_ms: number, more: object = {}): object {
  return { head: 'action', label, position_ms, ...more };
}

/** A dataset with the labels Pass, Shot and Foul (keys P, S and F), and a sample on the demo video for each entry. */
export function spotting(samples: Record<string, object>): object {
  return {
    version: '2.0',
    labels: { action: { type: 'single_label', labels: ['Pass', 'Shot', 'Foul'] } },
    data: Object.entries(samples).map(([id, sample]) => ({ id, inputs: VIDEO, ...sample })),
  };
}

/** The same, with an attribute of every type on its events. */
export function described(samples: Record<string, object>): object {
  const event_attributes = [
    { name: 'team', input_type: 'radio', values: ['home', 'away'] },
    { name: 'foot', input_type: 'multiselect', values: ['left', 'right'] },
    { name: 'zone', input_type: 'select', values: ['box', 'wing'] },
    { name: 'long', input_type: 'checkbox' },
    { name: 'note', input_type: 'text' },
  ];
  const objects = { version: 1, categories: [], configuration: { event_attributes } };
  return { ...spotting(samples), touchline: { objects } };
}
