import { type FileReading, type ImportResult, importFile, locate, readLocated, undoImport } from '@touchline/datasets';
import { count, DEFAULT_LIMITS, describeKept, quote } from '@touchline/model';
import type { StoreLocation } from '@touchline/store';
import { checkProjectName, requireFiles, Store } from '@touchline/store';
import type { Command } from 'commander';
import { fromOption, limitsOf, mapOption, option, predictionsOption, withLimits } from '../options.ts';
import { oneLine, print, say, warn } from '../output.ts';
import { reportSharedMedia } from '../shared-media.ts';
import { storingCommand } from '../store-options.ts';
import { withProject } from '../with-store.ts';

interface ImportOptions extends StoreLocation {
  project: string;
  from?: string;
  map?: string[];
  predictions?: boolean;
  sample?: string[];
  dryRun?: boolean;
}

const LISTED_TARGETS = 20;

/** Where the file's samples go that are not simply those of the same id. */
function reportTargets({ targets = [] }: ImportResult): void {
  const other = targets.filter(({ from, sample }) => sample !== null && sample !== from);
  for (const { from, sample } of other.slice(0, LISTED_TARGETS)) say(`${quote(from)} goes to ${quote(sample ?? '')}.`);
  if (other.length > LISTED_TARGETS)
    say(`So do ${other.length - LISTED_TARGETS} more, each to a sample of another id.`);
}

export function reportImport({ file, notes }: FileReading, result: ImportResult): void {
  warn(file.name, [...notes, ...result.notes]);
  reportTargets(result);
  const what = `${count(result.samples, 'sample')} and ${count(result.annotations, 'annotation')}`;
  say(
    `${result.created ? 'Imported' : 'Added'} ${what} ${result.created ? 'as' : 'to'} ${quote(result.project.name)}.`,
  );
  // A file of categories alone would otherwise seem to have done nothing.
  if (result.samples + result.annotations === 0)
    for (const line of result.difference?.project ?? []) say(oneLine(line));
}

async function reportTrial({ file, notes }: FileReading, { difference, ...result }: ImportResult): Promise<void> {
  warn(file.name, [...notes, ...result.notes]);
  reportTargets(result);
  const { project = [], samples = [], total = 0 } = difference ?? {};
  const lines = [
    ...project,
    ...samples.map(
      ({ id, state, summary, total }) =>
        `${id}: ${state === 'added' ? `new sample${total > 0 ? `; ${summary}` : ''}` : summary}`,
    ),
  ];
  if (total > samples.length) lines.push(`and ${count(total - samples.length, 'more sample')}`);
  await print(lines.map((line) => `${oneLine(line)}\n`));
  say(
    `It would add ${count(result.samples, 'sample')} and ${count(result.annotations, 'annotation')}. Nothing was stored.`,
  );
}

export function importCommand(): Command {
  return withLimits(storingCommand('import'))
    .description('store a dataset as a new project, or add what is new in it to an existing one')
    .argument('<FILE>', 'a dataset, its folder, a video, a picture, or a folder of either')
    .addOption(option('--project <NAME>', 'the project').makeOptionMandatory())
    .addOption(fromOption())
    .addOption(predictionsOption())
    .addOption(mapOption())
    .addOption(
      option(
        '--sample <ID>',
        'the sample that the file goes to, or FILE_ID=ID for one of several; may be repeated',
      ).argParser((text: string, earlier: string[] = []) => [...earlier, text]),
    )
    .addOption(option('--dry-run', 'print what would be added to an existing project, and store nothing'))
    .action(
      async (
        file: string,
        { project, from, predictions, map, sample, dryRun, ...location }: ImportOptions,
        command: Command,
      ) => {
        const limits = limitsOf(command);
        checkProjectName(project);
        const reading = await readLocated(await locate(file, from, map), { from, predictions, map, limits });
        const store = await Store.open(location, { create: !dryRun && !sample });
        await using cleanup = new AsyncDisposableStack();
        cleanup.defer(() => store.close());
        // A zip's pictures become uploads.
        if (reading.archive) await requireFiles(store);
        const result = await importFile(store, project, reading, { author: null, limits, dryRun, sample });
        if (dryRun) await reportTrial(reading, result);
        else reportImport(reading, result);
        if (!dryRun) await reportSharedMedia(store, result.project);
      },
    );
}

export function undoImportCommand(): Command {
  return storingCommand('undo-import')
    .description('take back the last import into an existing project; what people have worked on since stays')
    .argument('<PROJECT>', 'the project’s name')
    .action((name: string, location: StoreLocation) =>
      withProject(location, name, async (store, project) => {
        const undone = await undoImport(store, project, undefined, { author: null, limits: DEFAULT_LIMITS });
        const kept = describeKept(undone);
        say(`Undid the import of ${quote(undone.file)}.${kept && ` ${kept} stayed, with work that was done since.`}`);
      }),
    );
}
