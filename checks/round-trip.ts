import { execFileSync } from 'node:child_process';
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { differences, lost, parseExactly } from './lost.ts';
import { OBJECT_FILES } from './object-files.ts';
import { failures, PUBLIC_FILES } from './public-files.ts';
import { SCENE_FOLDERS } from './scene-files.ts';

/*
 * node checks/round-trip.ts FOLDER|FILE...
 * Imports and exports each OSL file with the built command. The export must equal NAME.expected.json if that is
 * beside the file, and must otherwise have lost nothing. Subfolders are not entered. Public files and folders in other
 * formats are known by name, and checked for their counts, their times or their pixels, and the way back.
 */

const COMMAND = fileURLToPath(new URL('../bin/touchline.mjs', import.meta.url));

function touchline(...args: string[]): string {
  return execFileSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 29 });
}

function problemsOf(file: string): string[] {
  const data = mkdtempSync(join(tmpdir(), 'touchline-'));
  try {
    const objects = OBJECT_FILES[basename(file)] ?? SCENE_FOLDERS[basename(file)];
    if (objects) return failures(objects({ file, scratch: data, touchline }));
    touchline('import', file, '--project', 'check', '--data', data);
    const exported = touchline('export', 'check', '--data', data);
    if (touchline('convert', file) !== exported) return ['convert differs from import and export'];
    const known = PUBLIC_FILES[basename(file)];
    if (known) {
      const osl = join(data, 'export.json');
      writeFileSync(osl, exported);
      const back = (to: string): string => touchline('convert', osl, '--to', to);
      const score = (predictions: string, metric: string): string =>
        JSON.parse(
          touchline('score', file, join(dirname(file), predictions), '--metric', metric, '--json'),
        ).average_map.toFixed(6);
      return failures(known({ file, osl: JSON.parse(exported), back, score }));
    }
    const read = (path: string): ReturnType<typeof parseExactly> => parseExactly(readFileSync(path, 'utf8'));
    const expected = file.replace(/\.json$/, '.expected.json');
    return existsSync(expected)
      ? differences(read(expected), parseExactly(exported), false)
      : lost(read(file), parseExactly(exported));
  } catch (error) {
    return [String(error)];
  } finally {
    rmSync(data, { recursive: true });
  }
}

const files = process.argv
  .slice(2)
  .flatMap((path) =>
    statSync(path).isDirectory()
      ? globSync(['*.json', ...Object.keys({ ...PUBLIC_FILES, ...OBJECT_FILES, ...SCENE_FOLDERS })], { cwd: path })
          .sort()
          .map((name) => join(path, name))
      : [path],
  )
  .filter((file) => !file.endsWith('.expected.json'));
let failed = 0;
for (const file of files) {
  const problems = problemsOf(file);
  console.log(`${problems.length === 0 ? 'ok  ' : 'FAIL'} ${file}`);
  for (const problem of problems.slice(0, 10)) console.log(`     ${problem}`);
  if (problems.length > 0) failed++;
}
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || files.length === 0 ? 1 : 0;
