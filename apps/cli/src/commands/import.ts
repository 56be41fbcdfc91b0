import { type FileReading, type ImportResult, importFile, locate, readLocated } from '@touchline/datasets';
import { quote } from '@touchline/model';
import { checkProjectName, Store } from '@touchline/store';
import { Command } from 'commander';
import { dataOption, fromOption, limitsOf, mapOption, option, predictionsOption, withLimits } from '../options.ts';
import { count, say, warn } from '../output.ts';

interface ImportOptions {
  project: string;
  data: string;
  from?: string;
  map?: string[];
  predictions?: boolean;
}

export function reportImport({ file, notes }: FileReading, result: ImportResult): void {
  warn(file.name, [...notes, ...result.notes]);
  const what = `${count(result.samples, 'sample')} and ${count(result.annotations, 'annotation')}`;
  say(
    `${result.created ? 'Imported' : 'Added'} ${what} ${result.created ? 'as' : 'to'} ${quote(result.project.name)}.`,
  );
}

export function importCommand(): Command {
  return withLimits(new Command('import'))
    .description('store a dataset as a new project, or add what is new in it to an existing one')
    .argument('<FILE>', 'a dataset, its folder, a video or a folder of videos')
    .addOption(option('--project <NAME>', 'the project').makeOptionMandatory())
    .addOption(fromOption())
    .addOption(predictionsOption())
    .addOption(mapOption())
    .addOption(dataOption())
    .action(async (file: string, { project, data, from, predictions, map }: ImportOptions, command: Command) => {
      const limits = limitsOf(command);
      checkProjectName(project);
      const reading = await readLocated(await locate(file, from), { from, predictions, map, limits });
      const store = await Store.open(data);
      reportImport(
        reading,
        await importFile(store, project, reading, { author: null, limits }).finally(() => store.close()),
      );
    });
}
