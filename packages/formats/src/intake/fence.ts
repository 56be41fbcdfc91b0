import { UserError } from '@touchline/model';
import { lineAndColumn, type Note } from '../notes.ts';

const FENCE = /^ {0,3}(?:`{3,}|~{3,}) ?[\w+-]* *$/gm;
const STRUCTURED = /^\s*(?:[{[<]|WEBVTT)/;
const LOOKED_AT = 2000;

/** Only the line ends, so that messages count lines as the file does. */
function blanked(text: string): string {
  return text.replace(/[^\r\n]+/g, '');
}

/** A file that was copied from a chat or a wiki with its Markdown fence is what stands in the fence. */
export function withoutFence(file: string, text: string, notes: Note[]): string {
  if (text.slice(0, LOOKED_AT).search(FENCE) < 0 || STRUCTURED.test(text)) return text;
  const [open, close, another] = text.matchAll(FENCE);
  if (!open) return text;
  const [before, body] = [text.slice(0, open.index), text.slice(open.index + open[0].length, close?.index)];
  // A fence may also be part of a quoted cell or of a cue.
  const inCellOrCue = before.split('"').length % 2 === 0 || before.includes('-->');
  if (STRUCTURED.test(body) ? inCellOrCue : /\S/.test(before) || another) return text;
  if (another) {
    throw new UserError(
      'invalid',
      `${file}: ${lineAndColumn(text, another.index)}: a second Markdown code block; save each as a file of its own`,
    );
  }
  notes.push({
    place: lineAndColumn(text, open.index),
    message: 'a Markdown code block; only what is inside it is read',
  });
  return blanked(before) + body;
}
