const ADDITION = /^added the (\w+) (“.*”)$/s;

/** `added the labels “Pass”, “Shot”`, where the first of them stood. Other lines stay as they are. */
export function foldAdditions(lines: readonly string[]): string[] {
  const groups = Map.groupBy(lines, (line) => ADDITION.exec(line)?.[1] ?? line);
  return Array.from(groups, ([kind, own]) => {
    const names = own.flatMap((line) => ADDITION.exec(line)?.[2] ?? []);
    return names.length > 1 ? [`added the ${kind.replace(/y$/, 'ie')}s ${names.join(', ')}`] : own;
  }).flat();
}
