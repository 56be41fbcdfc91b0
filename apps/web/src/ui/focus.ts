let pointing = false;
let tabbed: EventTarget | null = null;

/** Notes how focus moves, so that Space plays the video after a click on a button, but presses a button reached by Tab. */
export function watchFocus(): () => void {
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  const setPointing = (now: boolean) => (): void => {
    pointing = now;
  };
  const onFocus = (event: FocusEvent): void => {
    tabbed = pointing ? null : event.target;
  };
  addEventListener('pointerdown', setPointing(true), options);
  addEventListener('keydown', setPointing(false), options);
  addEventListener('focusin', onFocus, options);
  return () => stop.abort();
}

export function reachedByKeyboard(target: EventTarget | null): boolean {
  return target === tabbed;
}

/** For a closing menu or dialog: its trigger gets the focus back only if the keyboard is in use. */
export function returnFocus(event: Event): void {
  if (pointing) event.preventDefault();
}
