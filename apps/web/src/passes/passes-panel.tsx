import { canComparePasses, type SamplePasses } from '@touchline/model';
import { AgreementTally, eventsIn } from '@touchline/quality';
import { ChartColumn, CheckCheck, EyeOff, Lock, UserPlus } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { pictureOf } from '../picture/state.ts';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { together, useWatch } from '../shell/watch.ts';
import {
  attempt,
  Bar,
  Button,
  Checkbox,
  Dialog,
  Failure,
  Fill,
  IconButton,
  Keys,
  Loading,
  Notice,
} from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { acceptConsensus, afterEnding, keepAll, leaveOut, showPasses, takeClaim } from './actions.tsx';
import { AgreementView } from './agreement-view.tsx';
import { Comparison, SHOWN_COMPARISONS } from './comparison.ts';
import { PassChips, ToleranceSelect } from './controls.tsx';
import { MatterTable } from './matter-table.tsx';
import styles from './passes.module.css';
import { usePassesApi, useSamplePasses, useTolerance } from './queries.ts';
import { StartPassesDialog } from './start-dialog.tsx';

function SampleAgreement({ comparison }: { comparison: Comparison }): ReactNode {
  const { voices } = useWatch(comparison.changed, () => comparison.standing);
  const { tolerance } = useTolerance();
  const { taxonomy } = comparison.naming;
  const agreement = useMemo(
    () => new AgreementTally(taxonomy, tolerance).add(voices).result(),
    [taxonomy, tolerance, voices],
  );
  return (
    <Dialog title="Agreement on this sample" width={940} onClose={closeDialog}>
      <AgreementView agreement={agreement} />
    </Dialog>
  );
}

function SideBySide({ passes }: { passes: SamplePasses }): ReactNode {
  const sample = useSample();
  const { tolerance } = useTolerance();
  const comparison = useMemo(() => new Comparison(sample), [sample]);
  useEffect(() => comparison.watch(passes, tolerance), [comparison, passes, tolerance]);
  useEffect(() => {
    SHOWN_COMPARISONS.set(sample, comparison);
    const picture = pictureOf(sample);
    return together(
      comparison.changed.on(() => picture.showCandidates(comparison.candidates)),
      () => picture.showCandidates([]),
      () => void SHOWN_COMPARISONS.delete(sample),
    );
  }, [sample, comparison]);
  const { loaded, matters, consensus } = useWatch(comparison.changed, () => comparison.standing);
  const rivals = comparison.cursor ? eventsIn(comparison.cursor.matter).length : 0;
  const disputed = matters.filter((matter) => !matter.agreed && !comparison.isSettled(matter)).length;
  return (
    <>
      <Bar>
        <PassChips passes={passes.passes} />
        {passes.passes.some(({ closed }) => !closed) && (
          <IconButton
            small
            icon={Lock}
            label="End the passes"
            onClick={() => attempt(() => afterEnding(comparison, () => undefined))}
          />
        )}
        <IconButton
          small
          icon={UserPlus}
          label="Ask for more passes"
          onClick={() => openDialog(<StartPassesDialog samples={[sample]} />)}
        />
        <ActionIcon small action={showPasses} />
      </Bar>
      <Bar className={styles.tools}>
        <ToleranceSelect />
        <Button icon={ChartColumn} onClick={() => openDialog(<SampleAgreement comparison={comparison} />)}>
          Agreement
        </Button>
        <ActionButton action={acceptConsensus} variant="primary">
          Accept {consensus.length.toLocaleString('en')} agreed
        </ActionButton>
        <Checkbox checked={!comparison.onlyOpen} onChange={({ target }) => comparison.showOnlyOpen(!target.checked)}>
          Show settled
        </Checkbox>
      </Bar>
      {!loaded && <Loading>Reading the passes…</Loading>}
      {loaded && comparison.shown.length === 0 && (
        <Notice icon={CheckCheck} title={matters.length === 0 ? 'The passes are still empty' : 'Everything is settled'}>
          {matters.length === 0
            ? 'Their annotations appear here as they are made.'
            : 'The result is in the sample itself.'}
        </Notice>
      )}
      {comparison.shown.length > 0 && (
        <>
          <MatterTable comparison={comparison} />
          <Bar className={styles.foot}>
            <Fill dim role="status">
              {disputed.toLocaleString('en')} disputed
            </Fill>
            {rivals > 1 ? (
              <ActionButton action={keepAll}>{rivals > 2 ? `Keep all ${rivals}` : 'Keep both'}</ActionButton>
            ) : (
              <>
                <Keys chord="ArrowDown" /> <Keys chord="Alt+ArrowRight" />
              </>
            )}
            <ActionIcon small action={takeClaim} />
            <ActionIcon small action={leaveOut} />
          </Bar>
        </>
      )}
    </>
  );
}

export function PassesPanel(): ReactNode {
  const sample = useSample();
  const { project } = sample;
  const api = usePassesApi();
  const { data, error, refetch } = useSamplePasses();
  if (!data)
    return error ? (
      <Failure title="The passes cannot be read" error={error} onRetry={refetch} />
    ) : (
      <Loading>Reading the passes…</Loading>
    );
  if (
    sample.isMain &&
    data.passes.length > 0 &&
    canComparePasses({ person: { id: project.me }, role: project.role }, data.passes)
  )
    return <SideBySide passes={data} />;
  const actions = (
    <>
      {data.passes.length === 0 && project.can('review') && (
        <Button variant="primary" onClick={() => openDialog(<StartPassesDialog samples={[sample]} />)}>
          Start blind passes
        </Button>
      )}
      {data.passes.some(({ closed }) => !closed) && project.can('review') && (
        <Button
          icon={Lock}
          onClick={() => attempt(() => afterEnding({ passes: data.passes, api, sample }, () => undefined))}
        >
          End the passes and compare
        </Button>
      )}
      <ActionButton action={showPasses}>All passes</ActionButton>
    </>
  );
  return (
    <>
      {data.passes.length > 0 && (
        <Bar>
          <PassChips passes={data.passes} />
        </Bar>
      )}
      <Notice
        icon={EyeOff}
        title={data.passes.length > 0 ? 'Passes are blind' : 'No blind passes of this sample'}
        action={actions}
      >
        Several people label it without seeing each other. A reviewer then compares them.
      </Notice>
    </>
  );
}
