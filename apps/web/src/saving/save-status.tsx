import { CircleAlert, CloudCheck, CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { signInAddress } from '../shell/addresses.ts';
import { useWatch } from '../shell/watch.ts';
import { classes, LinkButton, Spinner, Tooltip } from '../ui/index.ts';
import { describeSaveState } from './describe.ts';
import styles from './saving.module.css';

const ICONS = {
  ok: <CloudCheck aria-hidden />,
  busy: <Spinner />,
  warn: <CloudOff aria-hidden />,
  danger: <CircleAlert aria-hidden />,
};

export function SaveStatus(): ReactNode {
  const { session } = useVisit();
  const state = useWatch(session.changed, () => session.state);
  const { tone, text, detail } = describeSaveState(state);
  const trouble = tone === 'warn' || tone === 'danger';
  return (
    <>
      <Tooltip label={detail}>
        {/* A screen reader hears of trouble, not of every tag being saved. */}
        <output
          aria-label="Save state"
          aria-live={trouble ? 'polite' : 'off'}
          className={classes(styles.status, styles[tone])}
        >
          {ICONS[tone]}
          {text}
        </output>
      </Tooltip>
      {state.problem?.kind === 'unauthenticated' && <LinkButton href={signInAddress()}>Sign in</LinkButton>}
    </>
  );
}
