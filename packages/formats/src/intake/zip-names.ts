/** The letters of code page 437 from 0x80, in which Windows writes the names in a zip. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/**
 * An entry's name as people typed it. A name without the UTF-8 flag arrives as one character for each byte. macOS writes
 * UTF-8 all the same, and with its accents apart from their letters.
 */
export function entryName(name: string): string {
  const codes = Array.from(name, (character) => character.codePointAt(0) ?? 0);
  if (codes.every((code) => code < 0x80) || codes.some((code) => code > 0xff)) return name.normalize('NFC');
  const decoded = new TextDecoder().decode(Uint8Array.from(codes));
  if (!decoded.includes('\uFFFD')) return decoded.normalize('NFC');
  // No flagged name has these, which are control characters in Unicode.
  if (!codes.some((code) => code >= 0x80 && code < 0xa0)) return name;
  return codes.map((code) => DOS_LETTERS[code - 0x80] ?? String.fromCodePoint(code)).join('');
}
