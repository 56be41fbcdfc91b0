import { compareText, fileNameOf, isUrl, slashed } from '@touchline/model';
import { type Folder, joinPath } from '../intake/folder.ts';

/* A file may lie in a folder as large as a home, so the search is bounded. */
const [DEEPEST, MOST_FOLDERS] = [5, 5_000];

function pathOf(url: string): string {
  if (!isUrl(url)) return slashed(url).replace(/^\.\//, '');
  return url.replace(/[?#].*$/, '').replace(/(?:%[0-9a-f]{2})+/gi, (escaped) => {
    const bytes = Uint8Array.from(escaped.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder().decode(bytes);
  });
}

function sharedTail(a: string, b: string): number {
  const [one, other] = [a.split('/').reverse(), b.split('/').reverse()];
  const differs = one.findIndex((part, index) => part !== other[index]);
  return differs < 0 ? one.length : differs;
}

/** Finds the local copy of what a URL names. Nothing is ever fetched. */
export class LocalFiles {
  readonly folder: Folder;
  #byName: Map<string, string[]> | undefined;

  constructor(folder: Folder) {
    this.folder = folder;
  }

  /** The file with the name of the first that has one. Among namesakes, the one with most of its path; none on a tie. */
  find(...urls: (string | undefined)[]): string | undefined {
    for (const path of urls.flatMap((url) => (url ? pathOf(url) : []))) {
      const namesakes = this.#index().get(fileNameOf(path).normalize('NFC')) ?? [];
      if (namesakes.includes(path)) return path;
      const ranked = namesakes.map((own) => ({ own, shared: sharedTail(own, path) }));
      const [best, next] = ranked.sort((a, b) => b.shared - a.shared);
      if (best && best.shared !== next?.shared) return best.own;
      const beside = namesakes.find((own) => !own.includes('/'));
      if (beside) return beside;
    }
    return undefined;
  }

  #index(): Map<string, string[]> {
    if (this.#byName) return this.#byName;
    const byName = new Map<string, string[]>();
    const queue = [{ path: '', depth: 0 }];
    for (const { path, depth } of queue) {
      const { files, folders } = this.folder.list(path);
      for (const name of files) {
        const key = name.normalize('NFC');
        byName.set(key, [...(byName.get(key) ?? []), joinPath(path, name)]);
      }
      const inner = folders.filter((name) => depth < DEEPEST && !/^(\.|__MACOSX$|node_modules$)/.test(name));
      for (const name of inner.sort(compareText).slice(0, MOST_FOLDERS - queue.length)) {
        queue.push({ path: joinPath(path, name), depth: depth + 1 });
      }
    }
    this.#byName = byName;
    return byName;
  }
}
