import type { TimedRecord } from '@touchline/document';
import { Locate } from 'lucide-react';
import type { ReactNode } from 'react';
import { TimeField } from '../marks/time-field.tsx';
import { IconButton } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';

/** The records of a kind that pass the filter, in time order after those whose time cannot be read. */
export function useInTimeOrder<R extends TimedRecord>(records: readonly R[]): R[] {
  const { marks } = useSample();
  useSampleValue(() => marks.all);
  const startOf = ({ id }: R): number => marks.get(id)?.start ?? -Number.MAX_VALUE;
  return records.filter((record) => marks.passes(record)).sort((a, b) => startOf(a) - startOf(b));
}

/** The start of a card about a moment: a way to go there, and its time. */
export function TimedHead({ record }: { record: TimedRecord }): ReactNode {
  const sample = useSample();
  return (
    <>
      <IconButton small icon={Locate} label="Go to this moment" onClick={() => sample.goTo(record.id)} />
      <TimeField record={record} edge="start" />
    </>
  );
}
