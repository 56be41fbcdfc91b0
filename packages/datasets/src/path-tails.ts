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

function bestFit(path: string, index: ReadonlyMap<string, string | null>): string | null | undefined {
  const tail = tailsOf(path).find((candidate) => index.has(candidate));
  return tail === undefined ? undefined : index.get(tail);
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
  const matches = new Map<string, string | null>();
  for (const path of missing) {
    const file = bestFit(path, fileIndex);
    const rival = typeof file === 'string' ? bestFit(file, pathIndex) : file;
    if (rival === null) matches.set(path, null);
    else if (rival === path && file) matches.set(path, file);
  }
  return matches;
}
