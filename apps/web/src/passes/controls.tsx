import { type Pass, passState } from '@touchline/model';
import { Check, Ellipsis, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select } from '../ui/index.ts';
import styles from './passes.module.css';
import { useTolerance } from './queries.ts';

const TOLERANCES = [0, 40, 100, 200, 500, 1000, 2000, 5000, 10_000, 30_000, 60_000].map((ms) => ({
  value: String(ms),
  label: ms === 0 ? 'Same frame' : `Within ${ms < 1000 ? `${ms} ms` : `${ms / 1000} s`}`,
}));

export function ToleranceSelect(): ReactNode {
  const { tolerance } = useTolerance();
  const choose = (value: string): void => useTolerance.setState({ tolerance: Number(value) });
  return (
    <Select
      label="Tolerance"
      value={String(tolerance)}
      options={TOLERANCES}
      onChange={choose}
      className={styles.tolerance}
    />
  );
}

const STATES = { open: [Ellipsis, 'at work'], finished: [Check, 'finished'], closed: [Lock, 'ended'] } as const;

export function PassChips({ passes }: { passes: readonly Pass[] }): ReactNode {
  return (
    <ul className={styles.chips} aria-label="Passes">
      {passes.map((pass) => {
        const [Icon, word] = STATES[passState(pass)];
        return (
          <li key={pass.person.id} data-state={passState(pass)}>
            <Icon aria-hidden />
            <span>{pass.person.name}</span> <small>{word}</small>
          </li>
        );
      })}
    </ul>
  );
}
