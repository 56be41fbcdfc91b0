import { keepPreviousData, type UseQueryOptions, useQueries, useQuery } from '@tanstack/react-query';
import { type SampleEntry, type SampleFilter, SamplePage } from '@touchline/model';
import { remembered } from '../shell/remembered.ts';
import type { OpenProject } from '../workspace/open-project.ts';

const PAGE_SIZE = 100;

export function isWhole(query: SampleFilter): boolean {
  return Object.values(query).every((value) => value === undefined);
}

function pageQuery(project: OpenProject, query: SampleFilter, page: number): UseQueryOptions<SamplePage> {
  const ask = (): Promise<SamplePage> =>
    project.api.samples(project.name, { ...query, offset: page * PAGE_SIZE, limit: PAGE_SIZE });
  return {
    queryKey: project.queryKey('samples', 'page', query, page),
    queryFn: isWhole(query) ? remembered(SamplePage, ask) : ask,
    staleTime: 60_000,
  };
}

export function useFirstPage(project: OpenProject, query: SampleFilter): ReturnType<typeof useQuery<SamplePage>> {
  return useQuery({ ...pageQuery(project, query, 0), placeholderData: keepPreviousData });
}

/** Fetches the pages that hold these rows. A row is undefined until its page has come. */
export function useRows(
  project: OpenProject,
  query: SampleFilter,
  rows: readonly number[],
): (SampleEntry | undefined)[] {
  const pageOf = (row: number): number => Math.floor(row / PAGE_SIZE);
  const pages = [...new Set(rows.map(pageOf))];
  const results = useQueries({ queries: pages.map((page) => pageQuery(project, query, page)) });
  return rows.map((row) => results[pages.indexOf(pageOf(row))]?.data?.samples[row % PAGE_SIZE]);
}
