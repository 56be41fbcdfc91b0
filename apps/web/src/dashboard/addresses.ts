import { queryString } from '@touchline/client';
import { SampleFilter } from '@touchline/model';
import { own } from '../shell/base-path.ts';

export function dashboardAddress(project: string): string {
  return own(`/dashboard/${queryString({ project })}`);
}

/** The workspace with its sample list narrowed, and the first of those samples open. */
export function listAddress(project: string, filter: SampleFilter): string {
  return own(`/edit/${queryString({ project, ...filter })}`);
}

export function readListFilter(search: string): SampleFilter {
  return SampleFilter.safeParse(Object.fromEntries(new URLSearchParams(search))).data ?? {};
}
