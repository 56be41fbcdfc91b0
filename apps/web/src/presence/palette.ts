/** Light enough for dark text on either theme. The accent colour is left out: it is my own playhead's. */
export const PERSON_COLORS = [
  '#ff8fb1',
  '#4fd6c4',
  '#ffb454',
  '#c79bff',
  '#b4e055',
  '#62c9ff',
  '#ff7f5c',
  '#f2e8c9',
] as const;
/** The first ones are furthest apart. The rest are for a full room. */
const FAVOURITES = 5;

export const ON_PERSON_COLOR = '#10131a';

function favourite(id: string): number {
  return [...id].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 65_521, 7) % FAVOURITES;
}

/**
 * A person keeps the colour of their id unless another has it too. Every browser works out the same. Where there are
 * colours for all the members, none changes as people come and go; in a larger team those present are kept apart.
 */
export function personColors(present: readonly string[], members: readonly string[] = []): (id: string) => string {
  const everyone = new Set([...present, ...members]);
  const ids = [...(everyone.size <= PERSON_COLORS.length ? everyone : new Set(present))].sort();
  const holders = new Map<number, string>();
  for (const id of ids) if (!holders.has(favourite(id))) holders.set(favourite(id), id);
  const given = new Map([...holders].map(([index, id]) => [id, index]));
  for (const id of ids.filter((other) => !given.has(other))) {
    const free = PERSON_COLORS.findIndex((_, index) => !holders.has(index));
    if (free < 0) break;
    holders.set(free, id);
    given.set(id, free);
  }
  return (id) => PERSON_COLORS[given.get(id) ?? favourite(id)] ?? PERSON_COLORS[0];
}
