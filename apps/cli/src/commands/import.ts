import { type FileReading, type ImportResult, importFile, locate, readLocated } from '@touchline/datasets';
import { quote } from '@touchline/model';
import { checkProjectName, Store } from '@touchline/store';
import { Command } from 'commander';
import { dataOption, fromOption, limitsOf, option, withLimits } from '../options.ts';
import { count, say, warn } from '../output.ts';

interface ImportOptions {
  project: string;
  data: string;
  from?: string;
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
    .addOption(option('--predictions', 'FILE is a model’s output: "confidence" marks a prediction'))
    .addOption(dataOption())
    .action(async (file: string, { project, data, from, predictions }: ImportOptions, command: Command) => {
      const limits = limitsOf(command);
      checkProjectName(project);
      const reading = await readLocated(await locate(file), { from, predictions, limits });
      const store = await Store.open(data);
      reportImport(
        reading,
        await importFile(store, project, reading, { author: null, limits }).finally(() => store.close()),
      );
    });
}
