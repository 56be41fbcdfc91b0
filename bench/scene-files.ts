import { type Folder, readFolder, writeFiles } from '../packages/formats/src/index.ts';
import { folderWith } from '../packages/formats/src/objects/objects.fixture.ts';
import { street, tableText } from '../packages/formats/src/t4/t4.fixture.ts';
import { CONFIGURATION_ID, Taxonomy } from '../packages/model/src/index.ts';
import { CHECKS, findProblems, subjectOf } from '../packages/quality/src/index.ts';
import { inTurns, report } from './support/figures.ts';

/* A T4 scene of 200 samples with 100 cuboids each: in, checked against both warning rules, and out. */

const [SAMPLES, INSTANCES] = [200, 100];
const upTo = (length: number): number[] => Array.from({ length }, (_, n) => n);

function tableTexts(): [string, string][] {
  const small = street();
  const chained = (prefix: string, n: number): object => ({
    token: prefix + n,
    prev: n > 0 ? prefix + (n - 1) : '',
    next: n < SAMPLES - 1 ? prefix + (n + 1) : '',
  });
  const like = (table: string, values: object): object => ({
    ...small[table]?.at(table === 'sample_data' ? 0 : -1),
    ...values,
  });
  const tables = {
    ...small,
    object_ann: [],
    surface_ann: [],
    sample: upTo(SAMPLES).map((n) => like('sample', { ...chained('s', n), timestamp: n * 1e5 })),
    sample_data: upTo(SAMPLES).map((n) =>
      like('sample_data', { ...chained('lidar', n), sample_token: `s${n}`, timestamp: n * 1e5 }),
    ),
    instance: upTo(INSTANCES).map((i) => like('instance', { token: `i${i}` })),
    sample_annotation: upTo(SAMPLES).flatMap((n) =>
      upTo(INSTANCES).map((i) =>
        like('sample_annotation', {
          ...chained(`a${i} `, n),
          sample_token: `s${n}`,
          instance_token: `i${i}`,
          translation: [(i % 10) * 8 + (n * (i % 3)) / 50, Math.floor(i / 10) * 3.5, 1],
        }),
      ),
    ),
  };
  return Object.entries(tables).map(([name, rows]) => [`annotation/${name}.json`, tableText(rows)]);
}

const texts = tableTexts();
const folder: Folder = folderWith(Object.fromEntries(texts.map(([path, text]) => [path, Buffer.from(text)])));
const scene = readFolder('scene', folder);
const rules = [{ name: 'intersecting-cuboids' }, { name: 'cuboid-dimension-limits', max: { x: 10 } }];
const taxonomy = new Taxonomy([
  ...scene.project,
  { kind: 'configuration', id: CONFIGURATION_ID, order: 0, extra: [['warning_rules', JSON.stringify(rules)]] },
]);
const checked = (checks: typeof CHECKS): unknown =>
  findProblems(
    subjectOf(scene.samples[0]?.records ?? [], taxonomy, () => undefined),
    checks,
  );

const timed = (work: () => unknown) => async (): Promise<{ ms: number }> => {
  const start = performance.now();
  work();
  return { ms: performance.now() - start };
};
const { baseline, ...ours } = await inTurns({
  baseline: timed(() => texts.map(([, text]) => JSON.stringify(JSON.parse(text), null, 2))),
  'Read a T4 scene of 20,000 cuboids': timed(() => readFolder('scene', folder)),
  'Write it as T4': timed(() => writeFiles(scene, 't4').files.map(({ pieces }) => pieces)),
  'Check it against both warning rules': timed(() => checked(CHECKS.filter(({ id }) => id.includes('cuboid')))),
  'Run every other check on it': timed(() => checked(CHECKS.filter(({ id }) => !id.includes('cuboid')))),
});
report(
  Object.entries(ours).map(([work, { ms }]) => ({
    work,
    unit: 'ms',
    ours: ms,
    baseline: baseline.ms,
    against: '`JSON.parse` and `stringify`',
  })),
);
