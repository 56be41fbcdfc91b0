import { type NewShare, type Person, parseTime, quote, type Share, UserError } from '@touchline/model';
import { shortTime } from './parts.ts';

/** A share as it is being typed. An empty time or head means no limit. */
export interface ShareDraft {
  person: string;
  from: string;
  to: string;
  head: string;
}

export function wholeShare(person: string): ShareDraft {
  return { person, from: '', to: '', head: '' };
}

export function draftOf({ person, start_ms, end_ms, head = '' }: Share): ShareDraft {
  const text = (ms: number | undefined): string => (ms === undefined ? '' : shortTime(ms));
  return { person: person.id, from: text(start_ms), to: text(end_ms), head };
}

/** Equal stretches that meet on whole seconds. The last has no end, so that it grows with a stream. */
export function splitByTime(people: readonly string[], { start, end }: { start: number; end: number }): ShareDraft[] {
  const length = (end - start) / people.length;
  const unit = length >= 2000 ? 1000 : 1;
  const cut = (index: number): string => shortTime(Math.round((start + index * length) / unit) * unit);
  return people.map((person, index) => ({
    ...wholeShare(person),
    from: index === 0 ? shortTime(start) : cut(index),
    to: index === people.length - 1 ? '' : cut(index + 1),
  }));
}

/** Every head gets a person, and every person a head. */
export function splitByHead(people: readonly string[], heads: readonly string[]): ShareDraft[] {
  return Array.from({ length: Math.max(people.length, heads.length) }, (_, index) => ({
    ...wholeShare(people[index % people.length] ?? ''),
    head: heads[index % heads.length] ?? '',
  }));
}

/** The sample would wait for ever for someone who has left, or is now a viewer. */
export function requireAnnotators(drafts: readonly ShareDraft[], annotators: readonly Person[]): void {
  const index = drafts.findIndex(({ person }) => !annotators.some(({ id }) => id === person));
  if (index < 0) return;
  throw new UserError(
    'invalid',
    `Share ${index + 1} is with someone who can no longer annotate here; give it to another, or remove it`,
  );
}

export function readDraft({ person, from, to, head }: ShareDraft, index: number): NewShare {
  const time = (text: string): number | undefined => {
    const ms = parseTime(text);
    if (ms !== undefined || text.trim() === '') return ms;
    throw new UserError('invalid', `Share ${index + 1}: ${quote(text)} is not a time; write it like 45:00`);
  };
  const [start_ms, end_ms] = [time(from), time(to)];
  if (end_ms !== undefined && end_ms <= (start_ms ?? 0)) {
    throw new UserError('invalid', `Share ${index + 1} has to end after it starts`);
  }
  return { person, start_ms, end_ms, head: head || undefined };
}
