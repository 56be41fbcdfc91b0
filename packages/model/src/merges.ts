import { compareText } from './record.ts';

interface Mergeable {
  id: string;
  mergedInto?: string;
}

/**
 * What a head or a label has become after every merge. Two people who merge at once can make a cycle; its member with
 * the lowest id then stands for all of it, on every replica.
 */
export function survivorOf<T extends Mergeable>(record: T, records: ReadonlyMap<string, T>): T {
  const chain = [record];
  for (let last = record; ; ) {
    const next = last.mergedInto === undefined ? undefined : records.get(last.mergedInto);
    if (!next) return last;
    if (chain.includes(next)) {
      return chain.slice(chain.indexOf(next)).reduce((a, b) => (compareText(a.id, b.id) < 0 ? a : b));
    }
    chain.push(next);
    last = next;
  }
}
