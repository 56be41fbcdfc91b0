import { quote, type Taxonomy } from '@touchline/model';

function repeats<T>(items: readonly T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  return [...Map.groupBy(items, keyOf)].flatMap(([key, same]): [string, T[]][] =>
    key !== undefined && same.length > 1 ? [[key, same]] : [],
  );
}

/** Each edit refuses a clash, but two people's edits at once, or an undo, can still make one. */
export function clashesIn({ heads, labels }: Taxonomy): string[] {
  const names = (same: readonly { name: string }[]): string => same.map(({ name }) => quote(name)).join(' and ');
  return [
    ...repeats(labels, ({ key }) => key).map(([key, same]) => `${names(same)} have the key ${key}; change one.`),
    ...labels.flatMap(({ name, key }) => {
      const small = labels.find((other) => other.key !== key && other.key === key?.toLowerCase());
      return small ? [`${quote(name)} has Shift+${key}, which would start a range of ${quote(small.name)}.`] : [];
    }),
    ...repeats(heads, ({ name }) => name).map(([name]) => `Two heads are named ${quote(name)}; merge or rename them.`),
    ...heads.flatMap((head) =>
      repeats(labels, (label) => (label.head === head.id ? label.name : undefined)).map(
        ([name]) => `${quote(head.name)} has ${quote(name)} twice; merge or rename them.`,
      ),
    ),
  ];
}
