import { rmSync } from 'node:fs';
import { COMMAND, Site } from '../e2e/support/server.ts';
import { clips, matches } from './support/datasets.ts';
import { inTurns, type Row, report } from './support/figures.ts';
import { type Cost, costOf } from './support/process.ts';

/* Large files in and out, against JSON.parse and JSON.stringify, and against a tenth of the size. */

const JSON_ALONE = `const fs = require('node:fs');
  fs.writeFileSync('out.json', JSON.stringify(JSON.parse(fs.readFileSync('in.json', 'utf8')), null, 2))`;

async function measure(dataset: object): Promise<Record<'json' | 'convert' | 'import' | 'export', Cost>> {
  const site = new Site();
  site.file('in.json', JSON.stringify(dataset, null, 2));
  const touchline = (args: string): Cost => costOf(site.folder, COMMAND, ...args.split(' '));
  return inTurns({
    json: async () => costOf(site.folder, '-e', JSON_ALONE),
    convert: async () => touchline('convert in.json -o out.json'),
    import: async () => {
      rmSync(site.data, { recursive: true, force: true });
      return touchline('import in.json --project big --data data');
    },
    export: async () => touchline('export big -o out.json --data data'),
  }).finally(() => site.dispose());
}

const WORK = [
  { title: '500 matches', make: matches, count: 500, convert: 3, memory: 2, stored: 5 },
  { title: '100,000 clips', make: clips, count: 100_000, convert: 4, memory: undefined, stored: 10 },
];

const rows: Row[] = [];
for (const { title, make, count, ...targets } of WORK) {
  const [all, tenth] = [await measure(make(count)), await measure(make(count / 10))];
  const time = { unit: 's', baseline: all.json.seconds, against: 'JSON' };
  rows.push(
    { ...time, work: `${title}: \`convert\``, ours: all.convert.seconds, target: targets.convert },
    {
      ...time,
      work: `${title}: \`convert\`, memory`,
      unit: 'MB',
      ours: all.convert.mb,
      baseline: all.json.mb,
      target: targets.memory,
    },
    {
      ...time,
      work: `${title}: \`import\` plus \`export\``,
      ours: all.import.seconds + all.export.seconds,
      target: targets.stored,
    },
  );
  for (const command of ['import', 'export'] as const) {
    const [large, small, growth] = [all[command], tenth[command], { against: 'a tenth', target: 12 }];
    rows.push(
      { ...growth, work: `${title}: \`${command}\``, unit: 's', ours: large.seconds, baseline: small.seconds },
      { ...growth, work: `${title}: \`${command}\`, memory`, unit: 'MB', ours: large.mb, baseline: small.mb },
    );
  }
}
report(rows);
