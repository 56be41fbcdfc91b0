import { STAGE_TITLES, STAGES, type Stage } from '@touchline/model';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPossible } from '../actions/action.ts';
import { ActionItem } from '../actions/controls.tsx';
import { attempt, Button, formatMoment, Menu, MenuItem, MenuLabel, MenuSeparator } from '../ui/index.ts';
import { useSampleValue, useWorkspace } from '../workspace/context.ts';
import { assignSample, handInWork, MOVES, myNextSample, openDashboard } from './actions.tsx';
import { StageIcon } from './stage-icon.tsx';
import { useWorkflow } from './use-workflow.ts';
import styles from './workflow.module.css';

function Items(): ReactNode {
  const workspace = useWorkspace();
  const current = useSampleValue(({ state }) => state.stage);
  const last = useWorkflow()?.changes.at(-1);
  const item = (stage: Stage): ReactNode => (
    <MenuItem
      key={stage}
      checked={stage === current}
      chord={MOVES[stage].keys?.[0]}
      disabled={stage !== current && !isPossible(MOVES[stage], workspace)}
      onSelect={() => stage === current || attempt(() => MOVES[stage].run(workspace))}
    >
      <span className={styles.choice}>
        <StageIcon stage={stage} /> {STAGE_TITLES[stage]}
      </span>
    </MenuItem>
  );
  return (
    <>
      {last && (
        <MenuLabel>
          Since {formatMoment(last.created_at)}, by {last.author?.name ?? 'the operator'}
        </MenuLabel>
      )}
      {STAGES.map(item)}
      <MenuSeparator />
      {workspace.project.can('annotate') && <ActionItem action={handInWork} />}
      {workspace.project.can('annotate') && <ActionItem action={myNextSample} />}
      {workspace.project.can('manage') && <ActionItem action={assignSample} />}
      <ActionItem action={openDashboard} />
    </>
  );
}

/** The open sample's status, and the ways to change it. */
export function StageMenu(): ReactNode {
  const { entry, sample } = useWorkspace();
  if (!entry || sample?.isMain === false) return null;
  const title = STAGE_TITLES[entry.stage];
  const trigger = (
    <Button variant="ghost" className={styles.stage} aria-label={`Status: ${title}`} disabled={!sample}>
      <StageIcon stage={entry.stage} /> {title} <ChevronDown aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger}>{sample && <Items />}</Menu>;
}
