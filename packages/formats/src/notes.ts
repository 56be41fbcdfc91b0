/** Something worth knowing about a file that could still be read. */
export interface Note {
  /** Such as `data[3].events[17].position_ms` or `line 4, column 2`. Empty for the file as a whole. */
  place: string;
  message: string;
}

export function formatNote(file: string, { place, message }: Note): string {
  return [file, place, message].filter((part) => part !== '').join(': ');
}

/** `line 4, column 2`, whatever the line ends are. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const end of text.slice(0, offset).matchAll(/\r\n|\r|\n/g)) {
    line++;
    lineStart = end.index + end[0].length;
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
