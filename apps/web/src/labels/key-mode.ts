import { Diamond, type LucideIcon, Shapes, Tags } from 'lucide-react';
import type { LabelKeyMode, ProjectPreferences } from '../shell/preferences.ts';
import { MODE_OF_TAB } from '../side/choice.ts';

/** How each mode is named: in the top bar, and after "Label keys". */
export const KEY_MODES: Record<LabelKeyMode, { tab: string; short: string; does: string; icon: LucideIcon }> = {
  tag: { tab: 'events', short: 'Tag', does: 'tag events', icon: Diamond },
  classify: { tab: 'labels', short: 'Classify', does: 'label the whole sample', icon: Tags },
  category: { tab: 'objects', short: 'Category', does: 'choose a category to draw', icon: Shapes },
};

/**
 * The mode of the tab in view, if that is not the chosen one, as after stepping to an annotation of another kind. Label
 * keys are off meanwhile, since the tab promises one thing and the person chose another.
 */
export function passingMode({ tab = '', labelKeys }: ProjectPreferences): LabelKeyMode | undefined {
  return MODE_OF_TAB[tab] === labelKeys ? undefined : MODE_OF_TAB[tab];
}

/** Whether the finder and Enter are about the whole sample's labels. They follow the tab in view, if it has a mode. */
export function isClassifying(preferences: ProjectPreferences): boolean {
  return (passingMode(preferences) ?? preferences.labelKeys) === 'classify';
}
