import type { Action } from './action.ts';

export interface Shortcut {
  title: string;
  keys: readonly string[];
}

/** The actions that have a key, by group, as the sheet and the docs list them. */
export function shortcutGroups(actions: readonly Action[]): [group: string, shortcuts: Shortcut[]][] {
  const keyed = actions.flatMap(({ group, title, keys }) => (keys ? [{ group, title, keys }] : []));
  return [...Map.groupBy(keyed, ({ group }) => group)];
}

/** What the keys of labels do. They differ from project to project, so they are no actions. */
export const LABEL_KEY_NOTES = [
  'A label’s own key tags it at the frame on screen, without pausing. On the Labels tab it labels the whole sample, and on the Objects tab a key chooses a category.',
  'Shift with a label’s key starts a range, and the key ends it.',
];
