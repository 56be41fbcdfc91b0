import { Slider as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './field.module.css';

export interface SliderProps {
  /** Its accessible name. */
  label: string;
  value: number;
  min?: number;
  max: number;
  step: number;
  onChange: (value: number) => void;
}

export function Slider({ label, value, onChange, ...range }: SliderProps): ReactNode {
  return (
    <Radix.Root
      className={styles.slider}
      value={[value]}
      onValueChange={([next]) => onChange(next ?? value)}
      {...range}
    >
      <Radix.Track className={styles.track}>
        <Radix.Range className={styles.range} />
      </Radix.Track>
      <Radix.Thumb className={styles.thumb} aria-label={label} />
    </Radix.Root>
  );
}
