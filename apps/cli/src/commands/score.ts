import { locate, readLocated, sideOfDataset } from '@touchline/datasets';
import { METRICS, type Metric, type Score } from '@touchline/model';
import { Contest, type Side } from '@touchline/quality';
import { Command } from 'commander';
import { limitsOf, mapOption, option, withLimits } from '../options.ts';
import { oneLine, print, say, warn } from '../output.ts';

interface ScoreOptions {
  metric: Metric;
  json?: boolean;
  map?: string[];
}

function asText({ metric, average_map, classes }: Score): string[] {
  const headed = new Set(classes.map(({ head }) => head)).size > 1;
  const rows = [
    ['class', 'truths', 'predictions', 'AP'],
    ...classes.map(({ head, label, truths, predictions, average_ap }) => [
      oneLine(headed ? `${head}: ${label}` : label),
      String(truths),
      String(predictions),
      average_ap.toFixed(6),
    ]),
  ];
  const width = rows.reduce((most, [name = '']) => Math.max(most, name.length), 0);
  const lines = rows.map(
    ([name = '', ...figures]) => name.padEnd(width) + figures.map((one) => one.padStart(13)).join(''),
  );
  return [`average mAP (${metric}): ${average_map.toFixed(6)}`, '', ...lines].map((line) => `${line}\n`);
}

async function score(
  truth: string,
  predicted: string,
  { metric, json, map }: ScoreOptions,
  command: Command,
): Promise<void> {
  const read = async (file: string, predictions: boolean): Promise<Side> => {
    const reading = await readLocated(await locate(file), { predictions, map, limits: limitsOf(command) });
    warn(reading.file.name, reading.notes);
    return sideOfDataset(reading);
  };
  const result = new Contest(await read(truth, false), await read(predicted, true)).score(metric);
  for (const warning of result.warnings) say(`warning: ${warning}`);
  await print(json ? [JSON.stringify(result, null, 2), '\n'] : asText(result));
}

export function scoreCommand(): Command {
  return withLimits(new Command('score'))
    .description('measure predicted events against true ones, as SoccerNet’s action spotting does')
    .argument('<TRUTH>', 'a dataset or its folder')
    .argument('<PREDICTIONS>', 'a model’s output, in any format')
    .addOption(
      option('--metric <NAME>', 'tolerances of 1 to 5 s, of 5 to 60 s, or of 1 s').choices(METRICS).default('tight'),
    )
    .addOption(option('--json', 'print the figures as JSON'))
    .addOption(mapOption())
    .action(score);
}
