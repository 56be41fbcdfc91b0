import { formatTime, type Millis, parseTime, quote, type RunRequest, UserError } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The range to offer, as text: that of the selection if it has a length, else what the timeline shows. */
export function suggestedRange(sample: OpenSample): { from: string; to: string } {
  const marks = sample.selectedMarks();
  const start = marks.reduce((least, mark) => Math.min(least, mark.start), Infinity);
  const end = marks.reduce((most, mark) => Math.max(most, mark.end ?? mark.start), -Infinity);
  const [from, to] = start < end ? [start, end] : [sample.viewport.start, sample.viewport.end];
  return { from: formatTime(from), to: formatTime(to) };
}

function timeIn(field: string, text: string): Millis {
  const time = parseTime(text);
  if (time === undefined) throw new UserError('invalid', `${field}: ${quote(text)} is not a time, such as 12:04.360`);
  return time;
}

export function typedRange(from: string, to: string): Pick<RunRequest['parameters'], 'start_ms' | 'end_ms'> {
  return { start_ms: timeIn('From', from), end_ms: timeIn('To', to) };
}
