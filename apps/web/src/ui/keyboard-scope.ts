/**
 * Who has the keyboard, as far as the page can tell. A `control` is a button, slider or the like that was reached by
 * keyboard: it takes its own keys, and leaves the others to the page.
 */
export type KeyboardScope = 'text' | 'dialog' | 'control' | 'page';

const NOT_TYPED_IN = ['checkbox', 'radio', 'range', 'color', 'file', 'button', 'submit'];
const TEXTS = `input:not(${NOT_TYPED_IN.map((type) => `[type="${type}"]`)}), textarea, [contenteditable="true"]`;
const DIALOGS = ':is([role="dialog"], [role="menu"], [role="listbox"])[data-state="open"]';
const FOCUSABLE = 'button, a, input, [tabindex]';

let pointing = false;
let clicked = new WeakSet<EventTarget>();

export function isText(target: EventTarget | null): target is HTMLElement {
  return target instanceof HTMLElement && target.matches(TEXTS);
}

export function keyboardScope(): KeyboardScope {
  const focused = document.activeElement;
  if (isText(focused)) return 'text';
  // An open dialog or menu has the keys even when the focus has fallen out of it.
  if (document.querySelector(DIALOGS)) return 'dialog';
  return focused?.matches(FOCUSABLE) && !clicked.has(focused) ? 'control' : 'page';
}

/** A control that kept the focus after a click would answer the next arrow key or Space. A grid's arrows only select. */
function releaseClickedControl(): void {
  const focused = document.activeElement;
  if (focused instanceof HTMLElement && keyboardScope() === 'page' && !focused.matches('[role="grid"]')) focused.blur();
}

/** Gives the keyboard back to the page after a click on a control. Someone who came to it by Tab keeps it. */
export function watchKeyboardScope(signal: AbortSignal): void {
  const options = { capture: true, signal };
  let pressed = false;
  const onPress = ({ target }: PointerEvent): void => {
    pointing = true;
    pressed = true;
    // The button of a menu takes no focus when it is pressed, but is given it when the menu closes.
    const control = target instanceof Element && target.closest(FOCUSABLE);
    if (control) clicked.add(control);
  };
  const onRelease = (): void => {
    pressed = false;
    releaseClickedControl();
  };
  const onKey = ({ key }: KeyboardEvent): void => {
    pointing = false;
    if (key === 'Tab') clicked = new WeakSet();
  };
  const onFocus = ({ target }: FocusEvent): void => {
    if (pointing && target) clicked.add(target);
    if (!pressed) queueMicrotask(releaseClickedControl);
  };
  addEventListener('pointerdown', onPress, options);
  addEventListener('pointerup', onRelease, options);
  addEventListener('pointercancel', onRelease, options);
  addEventListener('keydown', onKey, options);
  addEventListener('focusin', onFocus, options);
}

/** For a closing menu or popover: its trigger gets the focus back only if the keyboard is in use. */
export function returnFocus(event: Event): void {
  if (pointing) event.preventDefault();
}

/** A field commits when it is left, which it never hears if a press takes it off the screen first. */
export function leaveField(): void {
  if (document.activeElement instanceof HTMLElement && document.activeElement.matches('input, textarea')) {
    document.activeElement.blur();
  }
}
