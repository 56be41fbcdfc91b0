import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { PassPage } from '@touchline/model';
import { CheckCheck, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { showTab } from '../side/choice.ts';
import { Button, count, Dialog, Failure, Fill, Form, Loading, Notice, Row, Tabs } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { AgreementView } from './agreement-view.tsx';
import { PassChips, ToleranceSelect } from './controls.tsx';
import styles from './passes.module.css';
import { usePassesApi, useTolerance } from './queries.ts';

function AcceptAllDialog(): ReactNode {
  const api = usePassesApi();
  const accept = async (): Promise<void> => {
    const { accepted, samples, kept, unfinished } = await api.acceptAll(useTolerance.getState().tolerance);
    const description = [
      unfinished > 0 && `Still being labelled: ${count(unfinished, 'sample')}.`,
      kept > 0 && `Left out, as someone has decided otherwise since: ${count(kept, 'annotation')}.`,
    ]
      .filter(Boolean)
      .join(' ');
    if (accepted === 0) toast('There was nothing agreed to take in', { description });
    else toast.success(`Took ${count(accepted, 'annotation')} into ${count(samples, 'sample')}`, { description });
    closeDialog();
  };
  return (
    <Dialog
      title="Accept the consensus wherever all have finished?"
      description="It covers passes that were ended earlier, ends the finished ones, and replaces a sample’s label that no pass gives. Disputes stay for you to settle. Undo does not take this back; each sample’s history does."
      onClose={closeDialog}
    >
      <Form action="Accept the consensus" onSubmit={accept}>
        <ToleranceSelect />
      </Form>
    </Dialog>
  );
}

function SampleList(): ReactNode {
  const { project } = useWorkspace();
  const api = usePassesApi();
  const reviews = project.can('review');
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: project.queryKey('samples', 'passes', 'list'),
    queryFn: ({ pageParam }) => api.page({ person: reviews ? undefined : project.me, offset: pageParam, limit: 100 }),
    initialPageParam: 0,
    getNextPageParam: ({ total }, pages) => (pages.length * 100 < total ? pages.length * 100 : undefined),
  });
  if (!data)
    return error ? (
      <Failure title="The passes cannot be read" error={error} onRetry={refetch} />
    ) : (
      <Loading>Reading the passes…</Loading>
    );
  const samples = data.pages.flatMap((page) => page.samples);
  if (samples.length === 0) {
    return (
      <Notice icon={EyeOff} title="No blind passes">
        {reviews ? 'Tick samples in the list, then choose “Blind passes”.' : 'Nobody has asked you for one.'}
      </Notice>
    );
  }
  const open = ({ id, passes }: PassPage['samples'][number]): void => {
    closeDialog();
    project.goTo(id);
    if (reviews && !passes.some(({ person, closed }) => person.id === project.me && !closed))
      showTab(project, 'passes');
  };
  return (
    <>
      <Row>
        <Fill dim>{count(data.pages[0]?.total ?? 0, 'sample')}</Fill>
        {reviews && (
          <Button icon={CheckCheck} onClick={() => openDialog(<AcceptAllDialog />)}>
            Accept the consensus where all have finished…
          </Button>
        )}
      </Row>
      <ul className={styles.samples} aria-label="Samples with passes">
        {samples.map((sample) => (
          <li key={sample.key}>
            <button type="button" onClick={() => open(sample)}>
              {sample.id}
            </button>
            <PassChips passes={sample.passes} />
          </li>
        ))}
      </ul>
      {hasNextPage && <Button onClick={() => fetchNextPage()}>Show more</Button>}
    </>
  );
}

function ProjectAgreement(): ReactNode {
  const { project } = useWorkspace();
  const [api, { tolerance }] = [usePassesApi(), useTolerance()];
  const { data, error, refetch } = useQuery({
    queryKey: ['agreement', project.name, tolerance],
    queryFn: () => api.agreement(tolerance),
    placeholderData: (previous) => previous,
    gcTime: 0,
  });
  if (error) return <Failure title="Agreement cannot be measured" error={error} onRetry={refetch} />;
  return data ? <AgreementView agreement={data} /> : <Loading>Comparing the passes…</Loading>;
}

export function PassesDialog(): ReactNode {
  const { project } = useWorkspace();
  const tabs = { Samples: <SampleList />, ...(project.can('review') && { Agreement: <ProjectAgreement /> }) };
  return (
    <Dialog title="Blind passes" width={940} onClose={closeDialog}>
      <Tabs label="Blind passes" tabs={tabs} height={480} />
    </Dialog>
  );
}
