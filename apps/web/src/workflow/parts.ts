import { formatTime, type Share } from '@touchline/model';

/** One person's shares that differ only in their head, which are shown and finished as one. */
export interface Part extends Omit<Share, 'head'> {
  ids: string[];
  /** None for every head. */
  heads: string[];
}

export function partsOf(shares: readonly Share[]): Part[] {
  const parts = new Map<string, Part>();
  for (const { head, ...share } of shares) {
    const key = [share.person.id, share.start_ms, share.end_ms, share.done, head === undefined].join();
    const part = parts.get(key) ?? { ...share, ids: [], heads: [] };
    part.ids.push(share.id);
    if (head !== undefined) part.heads.push(head);
    parts.set(key, part);
  }
  return [...parts.values()];
}

/** A time without its milliseconds, where it has none. */
export function shortTime(ms: number): string {
  return formatTime(ms).replace(/\.000$/, '');
}

export function describePart({ start_ms, end_ms, heads }: Part): string {
  const end = end_ms === undefined ? 'the end' : shortTime(end_ms);
  return (
    [...(start_ms === undefined ? [] : [`${shortTime(start_ms)} to ${end}`]), ...heads].join(', ') || 'the whole sample'
  );
}
