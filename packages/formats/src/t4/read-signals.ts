import type { Signal } from '@touchline/model';
import { objectIn, textIn } from '../hub/values.ts';
import type { JsonObject } from '../json/value.ts';
import { score } from '../osl/fields.ts';
import { inTimeOrder, timestampOf } from './rows.ts';
import { PEDALS_AND_STEERING } from './schema.ts';

type Reading = [name: string, unit: string | undefined, read: (row: JsonObject) => number | string | undefined];

const numberAt = (row: JsonObject | undefined, key: string): number | undefined => score.read(row?.get(key) ?? null);

const READINGS: readonly Reading[] = [
  ['speed', 'm/s', (row) => numberAt(objectIn(row, 'additional_info'), 'speed')],
  ...PEDALS_AND_STEERING.map((key): Reading => [key, key.endsWith('angle') ? 'rad' : '%', (row) => numberAt(row, key)]),
  ['shift_state', undefined, (row) => textIn(row, 'shift_state')],
  ...['left', 'right', 'hazard'].map(
    (side): Reading => [`indicator_${side}`, undefined, (row) => textIn(objectIn(row, 'indicators'), side)],
  ),
];

const LONGEST_MS = 1e12;

/** `vehicle_state`, to be plotted. `start` is the timestamp of the scene's first sample. */
export function signalsOf(states: readonly JsonObject[], start: number | undefined): Signal[] | undefined {
  const timed = inTimeOrder(states, (row) => row)
    .map((row) => ({ row, at: Math.round(((timestampOf(row) ?? Number.NaN) - (start ?? Number.NaN)) / 1000) + 0 }))
    .filter(({ at }) => Math.abs(at) < LONGEST_MS);
  const signals = READINGS.map(([name, unit, read]) => {
    const values = timed.flatMap(({ row, at }) => {
      const value = read(row);
      return value === undefined ? [] : [[at, value] as const];
    });
    return { name, unit, values };
  }).filter(({ values }) => values.length > 0);
  return signals.length > 0 ? signals : undefined;
}
