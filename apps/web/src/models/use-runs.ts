import { useQuery } from '@tanstack/react-query';
import { ModelsApi } from '@touchline/client';
import { isActiveRun, type ModelRun } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The socket says when a run changes. This covers a change that came before the socket was up. */
const LOOK_AGAIN_MS = 5000;

export function modelsOf({ project, key }: OpenSample): ModelsApi {
  return new ModelsApi(project.api, project.name, { key });
}

export function useRuns(sample: OpenSample): readonly ModelRun[] {
  const { data = [] } = useQuery({
    queryKey: sample.project.queryKey('runs', sample.key),
    queryFn: () => modelsOf(sample).runs(),
    enabled: sample.isMain,
    staleTime: 0,
    refetchInterval: ({ state }) => state.data?.some(isActiveRun) === true && LOOK_AGAIN_MS,
  });
  return sample.isMain ? data : [];
}
