import { UserError } from '@touchline/model';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLog } from './log.ts';

test('an outage is logged once in ten seconds for each thing that it stops, and any other error every time', () => {
  const { error, warn } = console;
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.useFakeTimers();
  onTestFinished(() => {
    Object.assign(console, { error, warn });
    written.mockRestore();
    vi.useRealTimers();
  });
  const log = createLog('warn');
  for (const pause of [9000, 1000, 0]) {
    for (const what of ['poll', 'schedule']) log.error({ err: new UserError('unavailable', 'away') }, what);
    log.error({ err: new Error('ours') }, 'bug');
    vi.advanceTimersByTime(pause);
  }
  const lines = written.mock.calls.map(([line]) => JSON.parse(String(line)).msg);
  expect(lines).toEqual(['poll', 'schedule', 'bug', 'bug', 'poll', 'schedule', 'bug']);
});
