const CONTROLS = 'button, label, input:is([type="radio"], [type="checkbox"]), [role^="menuitem"], [role="option"]';
/** Marks a control that is meant to be pressed again and again, such as "Next frame". */
const REPEATING = '[data-repeats="true"]';
/** A press says nothing of being a double-click's second, so it is told by the usual limits. */
const SECOND_PRESS = { ms: 500, pixels: 4 };

function isOn(selector: string, { target }: Event): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Makes a double-click on a control one click. The second would land on whatever the first has left under the pointer:
 * the same button, the next row's, the next step of a dialog, or the picture behind a menu.
 */
export function ignoreSecondClicks(signal: AbortSignal): void {
  const options = { capture: true, signal };
  let first: MouseEvent | undefined;
  const note = (event: MouseEvent): void => {
    if (isOn(CONTROLS, event) && !isOn(REPEATING, event)) first = event;
  };
  const onMouse = (event: MouseEvent): void => {
    if (event.detail > 1 && first) swallow(event);
    else if (event.detail === 1 && event.type === 'click') note(event);
    else if (event.detail === 1) first = undefined;
  };
  // Canvases and the outside of a dialog act on the press, before there is a click to count.
  const onPress = (event: PointerEvent): void => {
    if (!first || isOn(CONTROLS, event)) return;
    const near = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) <= SECOND_PRESS.pixels;
    if (near && event.timeStamp - first.timeStamp <= SECOND_PRESS.ms) swallow(event);
    else first = undefined;
  };
  // A browser presses a button again for as long as Enter is held.
  const onKey = (event: KeyboardEvent): void => {
    if (event.repeat && event.key === 'Enter' && isOn(`${CONTROLS}, input`, event) && !isOn(REPEATING, event))
      swallow(event);
  };
  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, onMouse, options);
  addEventListener('pointerdown', onPress, options);
  // A dropdown's option is chosen when the button comes up, and is gone before its click.
  addEventListener('pointerup', (event) => isOn('[role="option"]', event) && note(event), options);
  addEventListener('keydown', onKey, options);
}
