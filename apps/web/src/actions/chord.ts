export type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The Latin letter that a key stands for: its own, or on a Cyrillic or Greek layout the one at its place. */
function letterOf({ key, code, altKey, ctrlKey }: Keystroke): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  const foreign = /^\p{Letter}$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  // On a Mac, Option turns a letter into a sign such as ∫, or into an accent.
  const optioned = altKey && !ctrlKey && (key === 'Dead' || /^\P{ASCII}$/u.test(key));
  return foreign || optioned ? /^Key([A-Z])$/.exec(code)?.[1]?.toLowerCase() : undefined;
}

/**
 * A keystroke in the spelling of `Action.keys`. It goes by the character, not the key's place, so that the key shown is
 * the key that works on AZERTY and QWERTZ. Cmd counts as Ctrl.
 */
export function chordOf(stroke: Keystroke): string {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = stroke;
  const letter = letterOf(stroke);
  const command = ctrlKey || metaKey;
  if (letter === undefined && key.length === 1 && key !== ' ') {
    // Shift, Option and AltGr (which Windows reports as Ctrl+Alt) are only how a layout reaches a symbol.
    if (command && !altKey) return `Ctrl+${key}`;
    return altKey && /\d/.test(key) ? `Alt+${key}` : key;
  }
  // Caps Lock changes nothing.
  if (letter !== undefined && !command && !altKey) return shiftKey ? letter.toUpperCase() : letter;
  const name = letter?.toUpperCase() ?? (key === ' ' ? 'Space' : key);
  return [command && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}
