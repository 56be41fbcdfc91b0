import { locate, readLocated } from '@touchline/datasets';
import { formatNote, type Note } from '@touchline/formats';
import { count, summarize, UserError } from '@touchline/model';
import { Command } from 'commander';
import { fromOption, limitsOf, mapOption, option, withLimits } from '../options.ts';
import { oneLine, print } from '../output.ts';
import { checkSamples } from './check-samples.ts';

interface CheckOptions {
  from?: string;
  map?: string[];
  json?: boolean;
  strict?: boolean;
}

interface Report {
  file: string;
  readable: boolean;
  format?: string;
  samples?: number;
  annotations?: number;
  problems: (Note & { severity: 'error' | 'warning' | 'hint'; check?: string })[];
}

function asJson(report: Report): string[] {
  return [JSON.stringify(report, null, 2), '\n'];
}

function asText({ file, samples = 0, annotations = 0, problems }: Report): string[] {
  const counts = Array.from(
    Map.groupBy(problems, ({ severity }) => severity),
    ([severity, own]) => count(own.length, severity),
  );
  const verdict = counts.join(', ') || 'no problems';
  const summary = `${file}: ${count(samples, 'sample')}, ${count(annotations, 'annotation')}, ${verdict}`;
  return [...problems.map((problem) => formatNote(file, problem)), summary].map((line) => `${oneLine(line)}\n`);
}

async function check(file: string, { from, map, json, strict }: CheckOptions, command: Command): Promise<void> {
  const reading = await locate(file, from, map)
    .then((located) => readLocated(located, { from, map, limits: limitsOf(command) }))
    .catch(async (error: unknown) => {
      if (json && error instanceof UserError) {
        await print(
          asJson({ file, readable: false, problems: [{ severity: 'error', place: '', message: error.message }] }),
        );
      }
      throw error;
    });
  const summary = summarize(reading.samples.flatMap(({ records }) => records));
  const report: Report = {
    file: reading.file.name,
    readable: true,
    format: reading.format,
    samples: reading.samples.length,
    annotations: summary.annotations + summary.predictions,
    problems: [
      ...reading.notes.map((note) => ({ severity: 'warning' as const, ...note })),
      ...(await checkSamples(reading)),
    ],
  };
  await print(json ? asJson(report) : asText(report));
  if (strict && report.problems.some(({ severity }) => severity !== 'hint')) process.exitCode = 1;
}

export function checkCommand(): Command {
  return withLimits(new Command('check'))
    .description('say what is wrong with a file, and where; exits with 1 if it cannot be read')
    .argument('<FILE>', 'a dataset or its folder')
    .addOption(fromOption())
    .addOption(mapOption())
    .addOption(option('--json', 'print the report as JSON'))
    .addOption(option('--strict', 'exit with 1 on warnings too'))
    .action(check);
}
