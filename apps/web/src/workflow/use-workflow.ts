import { useQuery } from '@tanstack/react-query';
import { Workflow } from '@touchline/model';
import { remembered } from '../shell/remembered.ts';
import { useWorkspace } from '../workspace/context.ts';

/** The open sample's shares and changes of stage, kept up to date. A blind pass has none. */
export function useWorkflow(): Workflow | undefined {
  const { project, sample } = useWorkspace();
  const key = sample?.isMain ? sample.key : undefined;
  return (
    useQuery({
      queryKey: project.queryKey('samples', 'workflow', key),
      queryFn: remembered(Workflow.nullable(), async () => (key === undefined ? null : project.workflow.of({ key }))),
      // The server says when it changes, for as long as the project is open.
      staleTime: Number.POSITIVE_INFINITY,
    }).data ?? undefined
  );
}
