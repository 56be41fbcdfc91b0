/** A hash is at most this, and has no other bits. */
export const HASHES = 0x3ff;
/** V8 copies a slice up to this long. A longer one points into the text, and would keep a whole file alive here. */
const LONGEST = 12;

const recent: string[] = Array.from({ length: HASHES + 1 }, () => '');

/** `text.slice`, except that a key or a name that a file says a million times is made once, and hashed once. */
export function sharedSlice(text: string, start: number, end: number, hash: number): string {
  const length = end - start;
  if (length > LONGEST) return text.slice(start, end);
  const known = recent[hash] ?? '';
  let same = known.length === length;
  for (let n = 0; same && n < length; n++) same = known.charCodeAt(n) === text.charCodeAt(start + n);
  if (same) return known;
  const made = text.slice(start, end);
  recent[hash] = made;
  return made;
}
