import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import { MemberInfo } from '@touchline/model';
import { remembered } from '../shell/remembered.ts';
import { useWorkspace } from '../workspace/context.ts';

/** The project's members by name, kept up to date. */
export function useMembers(): UseQueryResult<MemberInfo[]> {
  const { project } = useWorkspace();
  return useQuery({
    queryKey: project.queryKey('members'),
    queryFn: remembered(MemberInfo.array(), () => new PeopleApi(project.api).members(project.name)),
    staleTime: Number.POSITIVE_INFINITY,
  });
}
