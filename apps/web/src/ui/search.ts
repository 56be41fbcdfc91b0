/** Without case or accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function wordsOf(search: string): string[] {
  return fold(search).split(/\s+/).filter(Boolean);
}

/** The items that hold every word, those whose name is or starts with the search first. */
export function matching<T extends { name: string; detail?: string }>(items: readonly T[], search: string): T[] {
  const words = wordsOf(search);
  const phrase = words.join(' ');
  const rank = ({ name }: T): number => {
    const text = fold(name);
    return [text === phrase, text.startsWith(phrase), text.includes(phrase), true].indexOf(true);
  };
  return items
    .filter(({ name, detail = '' }) => words.every((word) => fold(`${name} ${detail}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
