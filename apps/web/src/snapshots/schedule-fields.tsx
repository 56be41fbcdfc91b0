import type { Retention, SnapshotSchedule } from '@touchline/model';
import { type ReactNode, useId, useState } from 'react';
import { Checkbox, Input, Row, Select, TextField } from '../ui/index.ts';
import styles from './snapshots.module.css';

const TYPES = [
  { value: 'default', label: 'The server’s default' },
  { value: 'interval', label: 'At an interval' },
  { value: 'cron', label: 'At set times (cron)' },
  { value: 'off', label: 'Never by the clock' },
] as const;

/** Keeps what is typed, even while that is no number yet. */
function NumberField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange: (value: number) => void;
}): ReactNode {
  const [text, setText] = useState(String(Number(value.toFixed(3))));
  const change = (typed: string): void => {
    setText(typed);
    onChange(typed.trim() === '' ? Number.NaN : Number(typed.replace(',', '.')));
  };
  return (
    <Input
      aria-label={label}
      inputMode="decimal"
      className={styles.number}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}

export function ScheduleFields({
  schedule,
  onChange,
}: {
  schedule: SnapshotSchedule;
  onChange: (schedule: SnapshotSchedule) => void;
}): ReactNode {
  const zones = useId();
  const choose = (type: SnapshotSchedule['type']): void => {
    if (type === 'cron')
      onChange({ type, cron: '0 18 * * *', time_zone: Intl.DateTimeFormat().resolvedOptions().timeZone });
    else onChange(type === 'interval' ? { type, seconds: 3600 } : { type });
  };
  return (
    <>
      <Row>
        <Select label="Schedule" className={styles.type} value={schedule.type} options={TYPES} onChange={choose} />
        {schedule.type === 'interval' && (
          <>
            every{' '}
            <NumberField
              label="Minutes"
              value={schedule.seconds / 60}
              onChange={(minutes) => onChange({ ...schedule, seconds: Math.round(minutes * 60) })}
            />{' '}
            minutes
          </>
        )}
      </Row>
      {schedule.type === 'cron' && (
        <Row className={styles.pair}>
          <TextField
            label="Cron"
            hint="Minute, hour, day, month, weekday"
            value={schedule.cron}
            onChange={({ target }) => onChange({ ...schedule, cron: target.value })}
          />
          <TextField
            label="Time zone"
            list={zones}
            value={schedule.time_zone}
            onChange={({ target }) => onChange({ ...schedule, time_zone: target.value })}
          />
          <datalist id={zones}>
            {Intl.supportedValuesOf('timeZone').map((zone) => (
              <option key={zone} value={zone} />
            ))}
          </datalist>
        </Row>
      )}
    </>
  );
}

const USUAL: Retention = { all_hours: 24, daily_days: 30, weekly_weeks: 52 };

export function RetentionFields({
  retention,
  onChange,
}: {
  retention: Retention | null;
  onChange: (retention: Retention | null) => void;
}): ReactNode {
  const field = (label: string, key: keyof Retention): ReactNode =>
    retention && (
      <NumberField
        label={label}
        value={retention[key]}
        onChange={(value) => onChange({ ...retention, [key]: value })}
      />
    );
  return (
    <>
      <Checkbox checked={retention !== null} onChange={({ target }) => onChange(target.checked ? USUAL : null)}>
        Delete old snapshots, but never a named one
      </Checkbox>
      {retention && (
        <Row>
          Keep all for {field('Hours', 'all_hours')} hours, one a day for {field('Days', 'daily_days')} days, one a week
          for {field('Weeks', 'weekly_weeks')} weeks
        </Row>
      )}
    </>
  );
}
