import type { Person } from './people-api.ts';

export interface Mention {
  person: Person;
  /** Of the `@`. */
  start: number;
  end: number;
}

/** An `@` that does not stand inside a word, as that of an e-mail address does. */
const AT = /(?<![\p{Script=Latin}\p{N}_.@])@/gu;
/** Scripts without spaces go straight on after a name. */
const GOES_ON =
  /^(?![\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}])[\p{L}\p{M}\p{N}_]/u;

/** Names may hold spaces, so the longest that fits wins: "@Ana Maria" is not Ana. Letter case does not matter. */
export function findMentions(text: string, people: readonly Person[]): Mention[] {
  const longestFirst = [...people].sort((a, b) => b.name.length - a.name.length);
  const mentions: Mention[] = [];
  for (const { index: start } of text.matchAll(AT)) {
    if (start < (mentions.at(-1)?.end ?? 0)) continue;
    const person = longestFirst.find(({ name }) => {
      const end = start + 1 + name.length;
      return text.slice(start + 1, end).toLowerCase() === name.toLowerCase() && !GOES_ON.test(text.slice(end, end + 2));
    });
    if (person) mentions.push({ person, start, end: start + 1 + person.name.length });
  }
  return mentions;
}
