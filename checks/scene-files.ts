import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unsound } from '../packages/formats/src/t4/soundness.fixture.ts';
import type { PlainTables } from '../packages/formats/src/t4/t4.fixture.ts';
import { invertPose, projectorOf, transform } from '../packages/geometry/src/index.ts';
import { sensorPose } from '../packages/model/src/index.ts';
import { type Check, type ObjectTrial, refused, stored } from './object-files.ts';
import type { Comparison } from './public-files.ts';

/* What public T4 folders must give, by folder name. */

/** With `digits`, each number is its text, so that `5` differs from `5.0`. */
function tablesIn(folder: string, digits = false): PlainTables {
  const asText = (_: string, value: unknown, context?: { source?: string }): unknown =>
    typeof value === 'number' ? `the number ${context?.source}` : value;
  const table = (name: string): unknown =>
    JSON.parse(readFileSync(join(folder, 'annotation', name), 'utf8'), digits ? asText : undefined);
  return Object.fromEntries(
    readdirSync(join(folder, 'annotation')).map((name) => [name.slice(0, -'.json'.length), table(name)]),
  ) as PlainTables;
}

/** `file` is OSL whose paths start from the dataset's folder. */
function written({ file: folder, scratch, touchline }: ObjectTrial, file: string, name: string): string {
  touchline('convert', file, '--to', 't4', '--media', folder, '-o', join(scratch, name));
  return join(scratch, name);
}

const devkit: Check = (trial) => {
  const back = written(trial, stored(trial, trial.file), 'back');
  return [
    ['the way back', tablesIn(back, true), tablesIn(trial.file, true)],
    ['tokens and chains', unsound(tablesIn(back)), []],
  ];
};

/** Its one cuboid holds one lidar point, and its centre is at a known pixel of the front camera. */
const perception: Check = (trial): Comparison[] => {
  const file = stored(trial, trial.file);
  const osl = JSON.parse(readFileSync(file, 'utf8'));
  const [{ inputs, touchline }] = osl.data;
  const [camera, [cuboid]] = [inputs[1].touchline, touchline.objects.tracks[0].shapes];
  const seen = transform(invertPose(sensorPose({ ...camera, ...camera.frames[0] })), cuboid.center);
  const before = tablesIn(written(trial, file, 'back'));
  // Without its row, it is a new cuboid, whose points have to be counted.
  cuboid.touchline = undefined;
  writeFileSync(file, JSON.stringify(osl));
  const after = tablesIn(written(trial, file, 'edited'));
  const counts = (tables: PlainTables): unknown =>
    Object.entries(tablesIn(trial.file)).filter(([name, rows]) => (tables[name]?.length ?? 0) < rows.length);
  const [given, counted] = [tablesIn(trial.file).sample_annotation?.[0], after.sample_annotation?.[0]];
  return [
    ['pixel', projectorOf(camera.lens)(seen)?.map((part) => part.toFixed(1)), ['1216.2', '495.7']],
    ['depth', seen[2].toFixed(2), '59.02'],
    ['points and size', [counted?.num_lidar_pts, counted?.size], [1, given?.size]],
    ['tables that lost rows', counts(before), []],
    ['tokens and chains', [...unsound(before), ...unsound(after)], []],
  ];
};

export const SCENE_FOLDERS: Record<string, Check> = {
  'devkit-sample': devkit,
  'perception-eval-nuscenes': perception,
  'homemade-rosbag': refused('attribute.json, category.json, instance.json, sample_annotation.json, visibility.json'),
};
