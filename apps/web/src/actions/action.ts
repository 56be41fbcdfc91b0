import type { LucideIcon } from 'lucide-react';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

interface Definition<Subject> {
  title: string;
  icon?: LucideIcon;
  /** Chords such as `Space`, `<` or `Ctrl+Shift+Z`. Never a bare letter or digit: those belong to labels. */
  keys?: readonly string[];
  /** Runs again and again while its key is held, and for each click of a double-click. */
  repeats?: boolean;
  /** Its key also works in the middle of a drag or a drawing. */
  duringGesture?: boolean;
  /** Whether it can be done now. Of the actions that share a key, the first that can gets it. */
  when?: (subject: Subject) => boolean;
  run: (subject: Subject) => unknown;
}

/** Something a person can do. Keys, buttons, the palette, the shortcut sheet and its page in the docs all read these. */
export interface Action extends Definition<Workspace> {
  group: string;
}

export interface ActionMakers {
  inProject(definition: Definition<Workspace>): Action;
  /** For an action that needs an open sample. */
  inSample(definition: Definition<OpenSample>): Action;
}

export function actionsIn(group: string): ActionMakers {
  return {
    inProject: (definition) => ({ ...definition, group }),
    inSample: ({ when = () => true, run, ...rest }) => ({
      ...rest,
      group,
      when: ({ sample }) => sample !== undefined && when(sample),
      run: ({ sample }) => sample && run(sample),
    }),
  };
}

export function isPossible(action: Action, workspace: Workspace): boolean {
  return action.when?.(workspace) ?? true;
}
