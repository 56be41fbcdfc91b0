import type { LabelKeyMode, ProjectPreferences } from '../shell/preferences.ts';
import { MODE_OF_TAB } from '../side/choice.ts';

/** How each mode is named: in the top bar, and after "Label keys". */
export const KEY_MODES: Record<LabelKeyMode, { tab: string; short: string; does: string }> = {
  tag: { tab: 'events', short: 'Tag', does: 'tag events' },
  classify: { tab: 'labels', short: 'Classify', does: 'label the whole sample' },
  category: { tab: 'objects', short: 'Category', does: 'choose a category to draw' },
};

/**
 * The mode of the tab in view, if that is not the chosen one, as after stepping to an annotation of another kind. Label
 * keys are off meanwhile, since the tab promises one thing and the person chose another.
 */
export function passingMode({ tab = '', labelKeys }: ProjectPreferences): LabelKeyMode | undefined {
  return MODE_OF_TAB[tab] === labelKeys ? undefined : MODE_OF_TAB[tab];
}
