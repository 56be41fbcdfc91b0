import { messageOf, quote, type SnapshotSchedule, UserError } from '@touchline/model';
import { Cron } from 'croner';

function checkZone(timeZone: string): void {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch (cause) {
    throw new UserError(
      'invalid',
      `schedule.time_zone: ${quote(timeZone)} is no time zone; give one such as Europe/Paris or UTC`,
      { cause },
    );
  }
}

/** When a schedule first comes round after `last`, if ever. `defaultMs` is the operator's interval, or 0 for none. */
export function nextTurn(schedule: SnapshotSchedule, last: Date, defaultMs: number): Date | undefined {
  if (schedule.type !== 'cron') {
    const ms = schedule.type === 'interval' ? schedule.seconds * 1000 : schedule.type === 'default' ? defaultMs : 0;
    return ms > 0 ? new Date(last.getTime() + ms) : undefined;
  }
  checkZone(schedule.time_zone);
  try {
    return new Cron(schedule.cron, { timezone: schedule.time_zone }).nextRun(last) ?? undefined;
  } catch (cause) {
    const why = messageOf(cause)
      .replace(/^CronPattern: /, '')
      .replace(/^invalid configuration format.*/s, 'it needs a minute, an hour, a day, a month and a weekday');
    const message = `schedule.cron: ${quote(schedule.cron)} cannot be read (${why}); "0 18 * * 1-5" is 18:00 on weekdays`;
    throw new UserError('invalid', message, { cause });
  }
}
