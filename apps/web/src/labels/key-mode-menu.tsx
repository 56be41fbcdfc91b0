import { KeyboardOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { LabelKeyMode, useProjectPreferences } from '../shell/preferences.ts';
import { chooseTab } from '../side/choice.ts';
import { Button, Menu, MenuItem, MenuLabel } from '../ui/index.ts';
import { capitalised } from '../ui/words.ts';
import { useWorkspace } from '../workspace/context.ts';
import { KEY_MODES, passingMode } from './key-mode.ts';
import styles from './labels.module.css';

/** Says what label keys do now, and lets the person choose. */
export function KeyModeMenu(): ReactNode {
  const { project } = useWorkspace();
  const preferences = useProjectPreferences(project.name);
  const stalled = useStore(project.store, (state) => state.stalled);
  const off = stalled || passingMode(preferences) !== undefined;
  const { short, does, icon } = KEY_MODES[preferences.labelKeys];
  const name = off ? 'Label keys are off' : `Label keys ${does}`;
  return (
    <Menu
      trigger={
        <Button variant="ghost" icon={off ? KeyboardOff : icon} title={name}>
          <span className={styles.keyMode}>Keys: {off ? 'off' : short.toLowerCase()}</span>
        </Button>
      }
    >
      <MenuLabel>Label keys</MenuLabel>
      {LabelKeyMode.options.map((mode) => (
        <MenuItem
          key={mode}
          checked={mode === preferences.labelKeys}
          onSelect={() => chooseTab(project, KEY_MODES[mode].tab)}
        >
          {capitalised(KEY_MODES[mode].does)}
        </MenuItem>
      ))}
    </Menu>
  );
}
