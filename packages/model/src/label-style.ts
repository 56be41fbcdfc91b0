/** Okabe and Ito's colour-blind-safe set without its black, then Paul Tol's, all legible on dark and on light. */
export const LABEL_COLORS: readonly string[] = [
  '#56b4e9',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d9cb2e',
  '#d55e00',
  '#4a8bdf',
  '#44bb99',
  '#ee8866',
  '#aa77dd',
  '#99bb33',
  '#ee6699',
];

export const UNLISTED_COLOR = '#8b93a1';

export function labelColor(index: number): string {
  return LABEL_COLORS[index % LABEL_COLORS.length] ?? UNLISTED_COLOR;
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** No capitals: Shift with a label's key starts a range, so only a manager may give one away. */
const FALLBACK_KEYS = [...LETTERS, ...'1234567890'];

/** Letters and digits only: they clash with no shortcut, and exist on every Latin keyboard layout. */
export function isLabelKey(key: string): boolean {
  return /^[a-zA-Z0-9]$/.test(key);
}

/** A free key for a label: an initial of its name if possible, then any of its letters, then any key at all. */
export function freeKey(name: string, taken: ReadonlySet<string>): string | undefined {
  const words =
    name
      .normalize('NFD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/g) ?? [];
  const candidates = [...words.map((word) => word.charAt(0)), ...words.join(''), ...FALLBACK_KEYS];
  return candidates.find((key) => !taken.has(key));
}

/** Keys for a list of labels. Initials are handed out first, so that an early label's spare letter takes nobody's. */
export function freeKeys(names: readonly string[], taken: ReadonlySet<string> = new Set()): (string | undefined)[] {
  const used = new Set(taken);
  const claim = (key: string | undefined): string | undefined => {
    if (key === undefined || used.has(key)) return undefined;
    used.add(key);
    return key;
  };
  const initials = names.map((name) => claim(freeKey(name, new Set())));
  return names.map((name, index) => initials[index] ?? claim(freeKey(name, used)));
}
