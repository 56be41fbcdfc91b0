import { isText } from './keyboard-scope.ts';

/** A text that was taken away from someone who had the caret in it. */
export interface Interruption {
  /** The text's accessible name. */
  name: string;
  words: string;
  /** Brings the text back with these words, where that can be done. */
  putBack?: (words: string) => void;
}

type Rescue = () => Omit<Interruption, 'name'>;

const rescues = new WeakMap<Element, Rescue>();
const RESCUED = 'data-rescued';

/** For an editor inside `element` whose words are not its `value`, or which can be brought back. */
export function rescueWith(element: Element, rescue: Rescue): void {
  element.setAttribute(RESCUED, '');
  rescues.set(element, rescue);
}

function describe(text: HTMLElement, rescue: Rescue | undefined): Interruption {
  const field = text instanceof HTMLInputElement || text instanceof HTMLTextAreaElement ? text : undefined;
  return {
    name: text.ariaLabel ?? field?.labels?.[0]?.textContent ?? field?.placeholder ?? '',
    ...(rescue?.() ?? { words: field?.value ?? text.textContent }),
  };
}

/**
 * Tells when the text that has the caret leaves the page without its typist having left it, as when a colleague deletes
 * it. That is before their next key, which would otherwise be taken for a shortcut.
 */
export function watchInterruptions(tell: (interruption: Interruption) => void, signal: AbortSignal): void {
  const options = { capture: true, signal };
  let typing: { text: HTMLElement; rescue: Rescue | undefined } | undefined;
  /** Their last act is one that ends typing, so the text may go. */
  let finished = false;

  const check = (): void => {
    if (!typing || (typing.text.isConnected && typing.text === document.activeElement)) return;
    const { text, rescue } = typing;
    typing = undefined;
    observer.disconnect();
    if (!finished && !text.isConnected && !isText(document.activeElement)) tell(describe(text, rescue));
  };
  const observer = new MutationObserver(check);
  const onFocus = ({ target }: FocusEvent): void => {
    if (!isText(target) || target.matches('[type="password"]')) return;
    typing = { text: target, rescue: rescues.get(target.closest(`[${RESCUED}]`) ?? target) };
    finished = false;
    observer.observe(document.body, { childList: true, subtree: true });
  };
  const onKey = ({ key, shiftKey, ctrlKey, metaKey, isComposing }: KeyboardEvent): void => {
    check();
    const undoing = (ctrlKey || metaKey) && /^[zy]$/i.test(key);
    const newLine = key === 'Enter' && shiftKey && !(typing?.text instanceof HTMLInputElement);
    finished = undoing || (['Enter', 'Escape', 'Tab'].includes(key) && !newLine && !isComposing);
    // An undo may take back the text itself, which happens at once or not at all.
    if (undoing) setTimeout(() => (finished = false));
  };
  const onAct = ({ target }: Event): void => {
    finished = !(target instanceof Node && typing?.text.contains(target));
  };
  addEventListener('focusin', onFocus, options);
  addEventListener('keydown', onKey, options);
  for (const type of ['pointerdown', 'input', 'drop', 'popstate']) addEventListener(type, onAct, options);
  signal.addEventListener('abort', () => observer.disconnect());
}
