/** A path's names from the last to the first, whatever their letter case. */
function namesOf(path: string): string[] {
  return path.normalize('NFC').toLowerCase().split('/').filter(Boolean).reverse();
}

/** Every way that a path ends, the longest first. */
function tailsOf(path: string): string[] {
  const tails: string[] = [];
  for (const name of namesOf(path)) tails.unshift(tails[0] === undefined ? name : `${name}/${tails[0]}`);
  return tails;
}

/** For each tail, the one path that ends so, or null when several do. */
function byTail(paths: Iterable<string>): Map<string, string | null> {
  const index = new Map<string, string | null>();
  for (const path of paths) for (const tail of tailsOf(path)) index.set(tail, index.has(tail) ? null : path);
  return index;
}

function longestTail(path: string, index: ReadonlyMap<string, unknown>): string {
  return tailsOf(path).find((tail) => index.has(tail)) ?? '';
}

/**
 * Pairs each missing path with the file whose path ends most like it. Many videos share a name, and the wrong one is
 * worse than none, so a pair needs each to be the other's only best fit. Null is a tie; no entry is no fit.
 */
export function matchByTail(
  missing: readonly string[],
  present: readonly string[],
  files: readonly string[],
): Map<string, string | null> {
  const [fileIndex, pathIndex] = [byTail(files), byTail([...missing, ...present])];
  // A file goes with the paths that fit it best. For any other it does not count, not even as a doubt.
  const claimed = new Set(files.map((file) => longestTail(file, pathIndex)));
  const matches = new Map<string, string | null>();
  for (const path of missing) {
    const tail = longestTail(path, fileIndex);
    const file = fileIndex.get(tail);
    if (file !== undefined && claimed.has(tail)) matches.set(path, pathIndex.get(tail) === path ? file : null);
  }
  return matches;
}
