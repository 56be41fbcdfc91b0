import { useEffect, useEffectEvent } from 'react';
import { labelKeyAction } from '../labels/label-keys.ts';
import { reachedByKeyboard } from '../ui/focus.ts';
import { attempt } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';
import { type Action, isPossible } from './action.ts';
import { chordOf } from './chord.ts';
import { ACTIONS } from './registry.ts';
import { useTypeAhead } from './type-ahead.ts';

const TYPING = 'input:not([type="checkbox"]), textarea, [contenteditable="true"]';
const OVERLAYS = ':is([role="dialog"], [role="menu"], [role="listbox"])[data-state="open"]';
const STEERED = '[role="tab"], [role="slider"], [role="separator"], [role="radio"], [role="combobox"]';

/** Whether the focused control has a use of its own for this key. */
function controlWants(target: Element, chord: string): boolean {
  // An open dialog or menu has the keys even when the focus has fallen out of it.
  if (target.closest(TYPING) || document.querySelector(OVERLAYS)) return true;
  if (target.matches('[role="grid"]')) return /^(Shift\+)?Arrow(Up|Down)$/.test(chord);
  if (!reachedByKeyboard(target)) return false;
  if (chord === 'Space') return target.matches('button, input');
  if (chord === 'Enter') return target.matches('button, input, a');
  if (chord === 'ArrowDown' && target.matches('[aria-haspopup="menu"]')) return true;
  return /^(Shift\+)?(Arrow\w+|Home|End)$/.test(chord) && target.matches(STEERED);
}

function actionFor(workspace: Workspace, chord: string): Pick<Action, 'run' | 'repeats'> | undefined {
  const bound = ACTIONS.find((action) => action.keys?.includes(chord) && isPossible(action, workspace));
  return bound ?? labelKeyAction(workspace, chord);
}

/** Label keys, and the keys that move on. */
const CLASSIFYING_KEY = /^([a-z0-9]|Enter|PageUp|PageDown)$/i;

export function useKeyboard(workspace: Workspace): void {
  const hold = useTypeAhead(workspace, (chord) => attempt(() => actionFor(workspace, chord)?.run(workspace)));
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    // Browsers send key events without a key when they fill in a form.
    if (event.isComposing || !event.key || !(event.target instanceof Element)) return;
    const chord = chordOf(event);
    if (controlWants(event.target, chord)) return;
    if (CLASSIFYING_KEY.test(chord) && workspace.project.store.getState().leaving !== undefined) {
      event.preventDefault();
      if (!event.repeat) hold(chord);
      return;
    }
    const action = actionFor(workspace, chord);
    // A key of ours that has nothing to do now must not press the last button clicked, nor leave the page (Alt+←).
    if (action || ACTIONS.some(({ keys }) => keys?.includes(chord))) event.preventDefault();
    if (!action) return;
    event.stopPropagation();
    if (event.repeat && !action.repeats) return;
    // Firefox presses a focused button when Space comes up, whatever became of its going down.
    if (chord === 'Space' && event.target instanceof HTMLButtonElement) event.target.blur();
    workspace.project.store.setState({ following: undefined });
    attempt(() => action.run(workspace));
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener, { capture: true });
    return () => removeEventListener('keydown', listener, { capture: true });
  }, []);
}
