import { keepPreviousData, type UseQueryOptions, useQueries, useQuery } from '@tanstack/react-query';
import { type SampleEntry, SamplePage } from '@touchline/model';
import { remembered } from '../shell/remembered.ts';
import type { OpenProject } from '../workspace/open-project.ts';

const PAGE_SIZE = 100;

/** Which samples the list shows. */
export interface SampleQuery {
  search?: string;
}

function pageQuery(project: OpenProject, query: SampleQuery, page: number): UseQueryOptions<SamplePage> {
  const ask = (): Promise<SamplePage> =>
    project.api.samples(project.name, { ...query, offset: page * PAGE_SIZE, limit: PAGE_SIZE });
  const whole = Object.values(query).every((value) => value === undefined);
  return {
    queryKey: project.queryKey('samples', 'page', query, page),
    queryFn: whole ? remembered(SamplePage, ask) : ask,
    staleTime: 60_000,
  };
}

export function useFirstPage(project: OpenProject, query: SampleQuery): ReturnType<typeof useQuery<SamplePage>> {
  return useQuery({ ...pageQuery(project, query, 0), placeholderData: keepPreviousData });
}

/** Fetches the pages that hold these rows. A row is undefined until its page has come. */
export function useRows(
  project: OpenProject,
  query: SampleQuery,
  rows: readonly number[],
): (SampleEntry | undefined)[] {
  const pageOf = (row: number): number => Math.floor(row / PAGE_SIZE);
  const pages = [...new Set(rows.map(pageOf))];
  const results = useQueries({ queries: pages.map((page) => pageQuery(project, query, page)) });
  return rows.map((row) => results[pages.indexOf(pageOf(row))]?.data?.samples[row % PAGE_SIZE]);
}
