import { quote, UserError } from '@touchline/model';
import { FIELDS, type Field, headingOf, rankOf } from './names.ts';

/* What `--map` says about a table. */

const SETTINGS = ['unit', 'fps', 'decimal', 'sheet'] as const;
export type Settings = Partial<Record<Field | (typeof SETTINGS)[number], string>>;

/** A field goes by any name that its column could have, so `position_ms=When` sets the time and its unit. */
export function readSettings(map: readonly string[]): Settings {
  const settings: Settings = {};
  for (const entry of map) {
    const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(entry) ?? [];
    const heading = headingOf(name);
    const key =
      [...FIELDS, ...SETTINGS].find((one) => one === name.trim().toLowerCase()) ??
      FIELDS.find((field) => rankOf(field, heading) !== undefined);
    if (key === undefined) {
      throw new UserError(
        'invalid',
        `--map ${quote(entry)}: give FIELD=COLUMN, where FIELD is one of ${[...FIELDS, ...SETTINGS].join(', ')}`,
      );
    }
    settings[key] = value.trim();
    if (heading.unit) settings.unit ??= heading.unit;
  }
  return settings;
}
