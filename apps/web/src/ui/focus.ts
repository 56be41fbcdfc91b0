let pointing = false;
let clicked = new WeakSet<EventTarget>();

/** Notes how focus moves, so that Space plays the video after a click on a button, but presses a button reached by Tab. */
export function watchFocus(): () => void {
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  const onPointer = (): void => {
    pointing = true;
  };
  const onKey = (event: KeyboardEvent): void => {
    pointing = false;
    if (event.key === 'Tab') clicked = new WeakSet();
  };
  addEventListener('pointerdown', onPointer, options);
  addEventListener('keydown', onKey, options);
  addEventListener('focusin', ({ target }) => pointing && target && clicked.add(target), options);
  return () => stop.abort();
}

export function reachedByKeyboard(target: EventTarget): boolean {
  return !clicked.has(target);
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
