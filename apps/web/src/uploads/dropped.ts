/** A file that a person gave, with the folders that it was in. */
export interface GivenFile {
  name: string;
  file: File;
}

function isFolder(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

async function filesIn(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (isFile(entry)) return [{ name: entry.fullPath.slice(1), file: await new Promise<File>(entry.file.bind(entry)) }];
  if (!isFolder(entry)) return [];
  const reader = entry.createReader();
  const found: GivenFile[][] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (entries.length === 0) return found.flat();
    for (const child of entries) found.push(await filesIn(child));
  }
}

export function chosenFiles(files: Iterable<File>): GivenFile[] {
  return Array.from(files, (file) => ({ name: file.webkitRelativePath || file.name, file }));
}

/** Call it during the drop event, after which the browser empties the list. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<GivenFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some(isFolder) ? (await Promise.all(entries.map(filesIn))).flat() : chosenFiles(files);
}
