import { quote, UserError } from '@touchline/model';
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
    // The bytes do not fit the encoding, or there is no such encoding.
    if (error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** What an XML file says of itself. Many say UTF-8 or UTF-16 and are neither, so those are left to the bytes. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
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

  const declared = declaredEncoding(bytes);
  const asDeclared = declared && tryDecode(bytes, declared);
  if (asDeclared) return asDeclared;

  // Reading damaged UTF-8 as Windows-1252 would garble every accent in it without a word.
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\uFFFD/g)?.length ?? 0;
  const sound = lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
  if (sound >= damaged || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
    return refuse(`${lineAndColumn(lenient, lenient.indexOf('\uFFFD'))}: a byte that is not UTF-8, in a file that is`);
  }
  const western = new TextDecoder('windows-1252').decode(bytes);
  // Western languages seldom have four accented letters in a row. Cyrillic and East Asian code pages do.
  const odd = /[^\p{ASCII}]{4,20}/u.exec(western);
  const advice = odd
    ? `${quote(odd[0])} looks like another code page; if so, save it again as UTF-8`
    : 'check its accented letters';
  notes.push({
    place: odd ? lineAndColumn(western, odd.index) : '',
    message: `not UTF-8, so read as Windows-1252; ${advice}`,
  });
  return western;
}
