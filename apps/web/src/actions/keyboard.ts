import { useEffect, useEffectEvent, useRef } from 'react';
import { toast } from 'sonner';
import { labelKeyAction } from '../labels/label-keys.ts';
import { handOf } from '../picture/hand.ts';
import { attempt, type KeyboardScope, keyboardScope } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';
import { type Action, isPossible } from './action.ts';
import { chordOf } from './chord.ts';
import { ACTIONS } from './registry.ts';
import { useTypeAhead } from './type-ahead.ts';

const STEERED = '[role="tab"], [role="slider"], [role="separator"], [role="radio"], [role="combobox"], [type="radio"]';
/** Label keys, and the keys that move on. */
const CLASSIFYING_KEY = /^([a-z0-9]|Enter|PageUp|PageDown)$/i;

/** One scope has the keyboard at a time: a text, a dialog, a gesture, or else the workspace. */
function scopeOf({ sample }: Workspace): KeyboardScope | 'gesture' {
  const scope = keyboardScope();
  if (scope === 'text' || scope === 'dialog') return scope;
  return sample && (sample.state.drag || handOf(sample).gesture) ? 'gesture' : scope;
}

/** Whether a control that was reached by keyboard has a use of its own for this key. */
function controlWants(control: Element, chord: string): boolean {
  if (chord === 'Space') return control.matches('button, input');
  if (chord === 'Enter') return control.matches('button, input, a');
  if (chord === 'ArrowDown' && control.matches('[aria-haspopup="menu"]')) return true;
  return /^(Shift\+)?(Arrow\w+|Home|End)$/.test(chord) && control.matches(STEERED);
}

const FINISH_FIRST: Pick<Action, 'run'> = {
  run: () => toast('Finish what you are drawing or dragging first, or cancel it with Esc', { id: 'gesture' }),
};

function actionFor(
  workspace: Workspace,
  chord: string,
  inGesture = false,
): Pick<Action, 'run' | 'repeats'> | undefined {
  const bound = ACTIONS.filter((action) => action.keys?.includes(chord) && isPossible(action, workspace));
  const action = bound[0] ?? labelKeyAction(workspace, chord);
  // Any other key could change the frame or the selection, and with it what the gesture's end does.
  return inGesture && action ? (bound.find(({ duringGesture }) => duringGesture) ?? FINISH_FIRST) : action;
}

export function useKeyboard(workspace: Workspace): void {
  const hold = useTypeAhead(workspace, (chord) => attempt(() => actionFor(workspace, chord)?.run(workspace)));
  const correcting = useRef(false);
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    // Browsers send key events without a key when they fill in a form.
    if (event.isComposing || !event.key || !(event.target instanceof Element)) return;
    const scope = scopeOf(workspace);
    const chord = chordOf(event);
    // Straight after Enter has left a text, Backspace is meant for its letters and not for the whole annotation.
    correcting.current = scope === 'text' || (correcting.current && chord === 'Backspace');
    if (correcting.current || scope === 'dialog') return;
    if (scope === 'control' && controlWants(event.target, chord)) return;
    if (scope !== 'gesture' && event.target.matches('[role="grid"]') && /^(Shift\+)?Arrow(Up|Down)$/.test(chord))
      return;
    if (CLASSIFYING_KEY.test(chord) && workspace.project.store.getState().leaving !== undefined) {
      event.preventDefault();
      if (!event.repeat) hold(chord);
      return;
    }
    const action = actionFor(workspace, chord, scope === 'gesture');
    // A key of ours that has nothing to do now must not leave the page (Alt+←).
    if (action || ACTIONS.some(({ keys }) => keys?.includes(chord))) event.preventDefault();
    if (!action) return;
    event.stopPropagation();
    if (event.repeat && !action.repeats) return;
    workspace.project.store.setState({ following: undefined });
    attempt(() => action.run(workspace));
  });
  useEffect(() => {
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    addEventListener('keydown', (event) => onKey(event), options);
    addEventListener('pointerdown', () => (correcting.current = false), options);
    return () => stop.abort();
  }, []);
}
