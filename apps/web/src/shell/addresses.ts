import { queryString } from '@touchline/client';
import type { Millis, RecordId } from '@touchline/model';
import { own } from './base-path.ts';

/** A moment in a project, as `/edit/` holds it. */
export interface Place {
  project: string;
  /** Its OSL id. Without one, the project's first sample. */
  sample?: string;
  time?: Millis;
  selection?: readonly RecordId[];
}

const MOST_SELECTED = 50;

export function editAddress({ project, sample, time, selection = [] }: Place): string {
  // An id may hold a comma of its own.
  const ids = selection.slice(0, MOST_SELECTED).map((id) => id.replace(/[%,]/g, encodeURIComponent));
  return own(`/edit/${queryString({ project, sample, t: time, selection: ids.join(',') || undefined })}`);
}

export function readPlace(search: string): Place | undefined {
  const query = new URLSearchParams(search);
  const project = query.get('project');
  if (!project) return undefined;
  const time = Number(query.get('t') || Number.NaN);
  const ids = query.get('selection')?.split(',').filter(Boolean) ?? [];
  return {
    project,
    sample: query.get('sample') ?? undefined,
    time: Math.abs(time) <= 1e14 ? time : undefined,
    selection: ids.map((id) => id.replace(/%2[5C]/g, decodeURIComponent)),
  };
}

/** The sign-in page, which then returns to this one. */
export function signInAddress(): string {
  const next = location.pathname + location.search + location.hash;
  return own(`/signin/${queryString({ next: next === own('/') ? undefined : next })}`);
}

/** Where to go after signing in: never to another site. */
export function nextAddress(search: string, origin: string): string {
  const next = new URLSearchParams(search).get('next') ?? own('/');
  const url = URL.canParse(next, origin) ? new URL(next, origin) : undefined;
  return url?.origin === origin && url.protocol.startsWith('http') ? url.href : origin + own('/');
}
