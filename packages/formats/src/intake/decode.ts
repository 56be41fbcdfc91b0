import { UserError } from '@touchline/model';
import { lineAndColumn, type Note } from '../notes.ts';

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** By its mark, or else by the zero bytes that ASCII characters have in UTF-16. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[0] && bytes[1] === 0 && bytes[3] === 0)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[1] && bytes[0] === 0 && bytes[2] === 0)) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The one place where a text file's bytes become text: UTF-8, UTF-16 or Windows-1252, marked or not. */
export function decodeText(file: string, bytes: Uint8Array, notes: Note[]): string {
  const refuse = (cause: string): never => {
    throw new UserError('invalid', `${file}: ${cause}; save it again as UTF-8`);
  };
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return refuse('it is in UTF-32');
  const utf16 = utf16Of(bytes);
  const text = tryDecode(bytes, utf16 ?? 'utf-8');
  // A tool that adds a mark to a file that has one leaves two.
  if (text !== undefined) return text.replace(/^\uFEFF+/, '');
  if (utf16) return refuse('it is damaged or cut-off UTF-16');

  // Reading damaged UTF-8 as Windows-1252 would garble every accent in it without a word.
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\uFFFD/g)?.length ?? 0;
  const sound = lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
  if (sound >= damaged || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
    return refuse(`${lineAndColumn(lenient, lenient.indexOf('\uFFFD'))}: a byte that is not UTF-8, in a file that is`);
  }
  notes.push({ place: '', message: 'not UTF-8, so read as Windows-1252; check its accented letters' });
  return new TextDecoder('windows-1252').decode(bytes);
}
