import { compareText, fileNameOf, folderOf } from '@touchline/model';
import { type Folder, joinPath } from '../intake/folder.ts';

/** No other dataset has files of these names. */
const TELLING = ['calibrated_sensor', 'ego_pose', 'sample_annotation', 'sample_data'].map((name) => `${name}.json`);
/** These hold a file for every sweep of every sensor. */
const SKIPPED = /^(\.|(data|samples|sweeps|__MACOSX|node_modules)$)/;
const [DEEPEST, MOST_FOLDERS] = [4, 5_000];

/** `annotation` in T4, and such as `v1.0-mini` in nuScenes. The sensors' files are beside it. */
function isTablesFolderName(name: string): boolean {
  return /^(annotations?|v\d+\.\d+(-.+)?)$/i.test(name);
}

function holdsTables(folder: Folder, path: string): boolean {
  return folder.list(path).files.filter((name) => TELLING.includes(name)).length >= 2;
}

/** Whether a folder of this name is only the tables of the dataset around it. */
export function isTablesFolder(name: string, folder: Folder): boolean {
  return isTablesFolderName(name) && holdsTables(folder, '');
}

/** What the file names in a folder of tables start from. */
export function rootOf(path: string): string {
  return isTablesFolderName(fileNameOf(path)) ? folderOf(path) : path;
}

/** The folders of tables that lie least deep. There are several in a folder of datasets. */
export function findTables(folder: Folder, deepest = DEEPEST): string[] {
  let level = [''];
  for (let depth = 0; depth <= deepest && level.length > 0; depth++) {
    const found = level.filter((path) => holdsTables(folder, path));
    if (found.length > 0) return found;
    const inner = (path: string): string[] =>
      folder
        .list(path)
        .folders.filter((name) => !SKIPPED.test(name))
        .sort(compareText)
        .map((name) => joinPath(path, name));
    level = level.flatMap(inner).slice(0, MOST_FOLDERS);
  }
  return [];
}
