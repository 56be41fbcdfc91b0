import { queryString } from '@touchline/client';
import { SampleFilter } from '@touchline/model';

export function dashboardAddress(project: string): string {
  return `/dashboard/${queryString({ project })}`;
}

/** The workspace with its sample list narrowed, and the first of those samples open. */
export function listAddress(project: string, filter: SampleFilter): string {
  return `/edit/${queryString({ project, ...filter })}`;
}

export function readListFilter(search: string): SampleFilter {
  return SampleFilter.safeParse(Object.fromEntries(new URLSearchParams(search))).data ?? {};
}
