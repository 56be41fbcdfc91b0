import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { PassesApi } from '@touchline/client';
import { DEFAULT_TOLERANCE_MS, type SamplePasses } from '@touchline/model';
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
