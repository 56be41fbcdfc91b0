import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { SnapshotsApi } from '@touchline/client';
import type { ExportFilter, SnapshotInfo, SnapshotStatus } from '@touchline/model';
import { useMemo } from 'react';
import { formatMoment } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';

/** The service may be another process, which tells no socket. */
export const WHILE_OPEN_MS = 2000;

export function useSnapshotsApi(): SnapshotsApi {
  const { project } = useWorkspace();
  return useMemo(() => new SnapshotsApi(project.api, project.name), [project]);
}

export function useSnapshots(limit: number): UseQueryResult<SnapshotInfo[]> {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  return useQuery({
    queryKey: project.queryKey('snapshots', 'list', limit),
    queryFn: () => api.list({ limit }),
    placeholderData: (previous) => previous,
    refetchInterval: WHILE_OPEN_MS,
  });
}

/** For managers. */
export function useSnapshotStatus(everyMs: number): UseQueryResult<SnapshotStatus> {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  return useQuery({
    queryKey: project.queryKey('snapshots', 'status'),
    queryFn: () => api.status(),
    refetchInterval: everyMs,
    enabled: project.can('manage'),
  });
}

export function titleOf({ name, created_at }: SnapshotInfo): string {
  return name ?? formatMoment(created_at, 'medium');
}

export function describeFilter({ approved, without_predictions, split }: ExportFilter = {}): string[] {
  return [approved && 'approved only', without_predictions && 'no predictions', split && `split ${split}`].flatMap(
    (part) => part || [],
  );
}
