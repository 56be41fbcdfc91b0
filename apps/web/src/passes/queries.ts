import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { PassesApi } from '@touchline/client';
import { DEFAULT_TOLERANCE_MS, type PassState, type SamplePasses } from '@touchline/model';
import { useMemo } from 'react';
import { create } from 'zustand';
import { useSample, useWorkspace } from '../workspace/context.ts';

/** How far apart two tags of one moment may be. */
export const useTolerance = create<{ tolerance: number }>(() => ({ tolerance: DEFAULT_TOLERANCE_MS }));

export function usePassesApi(): PassesApi {
  const { project } = useWorkspace();
  return useMemo(() => new PassesApi(project.api, project.name), [project]);
}

export function useSamplePasses(): UseQueryResult<SamplePasses> {
  const [sample, api] = [useSample(), usePassesApi()];
  return useQuery({
    queryKey: sample.project.queryKey('samples', 'passes', sample.key),
    queryFn: () => api.of(sample),
    gcTime: 0,
  });
}

/** How many samples the server withholds from me, because a blind pass of mine has not been ended. */
export function useWithheldCount(): number | undefined {
  const [{ project }, api] = [useWorkspace(), usePassesApi()];
  const total = async (state: PassState): Promise<number> =>
    (await api.page({ person: project.me, state, limit: 1 })).total;
  return useQuery({
    queryKey: project.queryKey('samples', 'passes', 'withheld'),
    queryFn: async () => (await total('open')) + (await total('finished')),
    gcTime: 0,
  }).data;
}
