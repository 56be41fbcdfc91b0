import type { Outlet } from '../hub/outlet.ts';
import { listIn, objectOf, textIn } from '../hub/values.ts';
import type { Json } from '../json/value.ts';
import { textOf } from '../osl/fields.ts';
import type { Lookup } from './rows.ts';
import { referencesOf, rowsOf, SCHEMA } from './schema.ts';

/** Rows that can stand in for a missing one without saying anything untrue. No pose, calibration or sample can. */
const STAND_INS = new Map<string, Record<string, Json>>([
  ['category', { name: 'unknown', description: '' }],
  ['visibility', { level: 'unavailable', description: '' }],
  ['instance', { category_token: '', instance_name: '' }],
  ['log', { logfile: '', vehicle: '', data_captured: '', location: '' }],
]);

/** A token that leads nowhere leaves its list, or gets a stand-in, or else goes out as it came. */
export function mendTokens(all: Lookup, outlet: Outlet): void {
  const blanks = new Map(Array.from(STAND_INS.keys(), (table) => [table, all.freeToken(table, 'stand-in')]));
  // Backwards, since an instance that stands in needs a category.
  for (const table of [...SCHEMA.keys()].reverse()) {
    for (const [key, refers] of referencesOf(table).filter(([, , chained]) => !chained)) {
      const resolves = (token: Json): boolean => all.index(refers).has(textOf(token) ?? '');
      const standIn = STAND_INS.get(refers);
      for (const row of rowsOf(all.tables, table)) {
        if (key.endsWith('s')) {
          const [before, after] = [listIn(row, key), listIn(row, key).filter(resolves)];
          outlet.lose(`tokens in ${table}.${key} that lead nowhere`, before.length - after.length);
          if (after.length < before.length) row.set(key, after);
        } else if (standIn && !resolves(row.get(key) ?? '')) {
          const token = textIn(row, key) || (blanks.get(refers) ?? '');
          if (!resolves(token)) all.add(refers, objectOf({ token, ...standIn }));
          row.set(key, token);
          outlet.lose(`tokens in ${table}.${key} that lead nowhere, which get a blank row`);
        }
      }
    }
  }
}

/** nuScenes' pictures are undistorted, which for a camera is five zeros and not an empty list. */
export function fillDistortions({ tables }: Lookup, outlet: Outlet): void {
  for (const row of rowsOf(tables, 'calibrated_sensor')) {
    if (row.has('camera_distortion') || listIn(row, 'camera_intrinsic').length === 0) continue;
    row.set('camera_distortion', [0, 0, 0, 0, 0]);
    outlet.lose('gaps in calibrated_sensor.camera_distortion, which get a default');
  }
}
