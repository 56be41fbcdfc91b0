const NAMES: Record<string, string> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };
const MAC_NAMES: Record<string, string> = { Ctrl: '⌘', Alt: '⌥', Shift: '⇧' };

export function isMac(): boolean {
  return typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.platform);
}

/** The caps to press for a chord such as `Ctrl+Shift+ArrowLeft`. A capital letter alone needs Shift. */
export function keyCaps(chord: string, mac: boolean): string[] {
  const parts = /^[A-Z]$/.test(chord) ? ['Shift', chord] : chord.split(/\+(?=.)/);
  return parts.map(
    (part) => (mac && MAC_NAMES[part]) || NAMES[part] || (part.length === 1 ? part.toUpperCase() : part),
  );
}
