import type { TimedRecord } from '@touchline/document';
import { formatTime } from '@touchline/model';
import type { ReactNode } from 'react';
import { InlineField } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { setEdge, typedPosition } from './timing.ts';

export interface TimeFieldProps {
  record: TimedRecord;
  edge: 'start' | 'end';
  autoFocus?: boolean;
  onDone?: () => void;
}

export function TimeField({ record, edge, ...rest }: TimeFieldProps): ReactNode {
  const sample = useSample();
  const position = record.time && sample.playback.clock.span(record.time)[edge];
  const value = position === undefined ? '' : formatTime(position);
  return (
    <InlineField
      label={edge === 'start' ? 'Time' : 'End'}
      placeholder={edge === 'start' ? 'no time' : 'no end'}
      style={{ width: value.length > 9 ? 94 : 80, flex: 'none' }}
      value={value}
      readOnly={!sample.editable}
      onCommit={(text) => setEdge(sample, record, edge, typedPosition(sample, text))}
      {...rest}
    />
  );
}
