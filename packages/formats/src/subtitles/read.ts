import { checkSpan, type Draft } from '../hub/draft.ts';
import { append, objectOf } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import type { JsonObject } from '../json/value.ts';
import { keeper, payloadOf, payloadOfSrt, plainText, readStamp } from './cue.ts';

/* WebVTT, and SRT, which differs only in its lack of a header, its decimal commas and its numbered cues. */

interface Block {
  line: number;
  lines: string[];
}

const TIMING = /^\s*(\S*?)\s*-->\s*(\S*)\s*(.*)$/;
const NOT_A_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)\b/i;

function isTiming(line: string | undefined): boolean {
  return line?.includes('-->') === true;
}

/** A block ends at a blank line, or where the next cue starts without one. */
function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  const lines = text.split('\n').map((line) => line.trimEnd());
  let open: Block | undefined;
  let timed = false;
  for (const [index, line] of lines.entries()) {
    const numbered = /^\s*\d+$/.test(line) && isTiming(lines[index + 1]);
    const stamped = isTiming(line) && /^\s*\d+:/.test(line);
    const inHeader = blocks.length === 1 && /^\s*WEBVTT/i.test(open?.lines[0] ?? '');
    if (line === '' || ((timed || inHeader) && (numbered || stamped))) [open, timed] = [undefined, false];
    if (line === '') continue;
    if (!open) {
      open = { line: index + 1, lines: [] };
      blocks.push(open);
    }
    open.lines.push(line);
    timed ||= isTiming(line);
  }
  return blocks;
}

function readCue({ line, lines }: Block, lang: string | undefined, isVtt: boolean, source: Source): JsonObject {
  const at = lines.findIndex(isTiming);
  const timing = lines[at] ?? '';
  const [, startText = timing, endText = '', settings = ''] = TIMING.exec(timing) ?? [];
  const [start, end] = [readStamp(startText), readStamp(endText)];
  checkSpan(source, `line ${line + at}`, [startText, start], [endText, end]);
  if (endText === '') source.warn(`line ${line + at}`, 'has no end');
  const payload = lines.slice(at + 1).join('\n');
  const text = plainText(payload);
  const caption = objectOf({ start_ms: start ?? startText, end_ms: end ?? endText, lang, text });
  const id = lines.slice(0, at).join(' ').trim();
  if (id !== '' && (isVtt || !/^\d+$/.test(id))) keeper.keep(caption, 'id', id);
  if (settings !== '') keeper.keep(caption, 'settings', settings);
  if (payload !== payloadOf(text) && (isVtt || payload !== text))
    keeper.keep(caption, 'payload', isVtt ? payload : payloadOfSrt(payload));
  if (start === undefined || end === undefined) keeper.keep(caption, 'timing', timing);
  return caption;
}

export function readSubtitles(source: Source, draft: Draft): void {
  const blocks = blocksOf(source.unixText);
  const isVtt = /^\s*WEBVTT/i.test(source.text);
  if (!isVtt && !blocks.some(({ lines }) => lines.some(isTiming))) {
    throw source.refusal('has no cue; one starts with a line such as 00:00:01.000 --> 00:00:03.500');
  }
  // `match.en.vtt` holds the English captions of `match`.
  const [, id = '', suffix] = /^(.*?)(?:\.([a-z]{2}(?:-[A-Za-z]{2,4})?))?$/s.exec(withoutExtension(source.path)) ?? [];
  const header = isVtt ? blocks[0]?.lines.join('\n') : undefined;
  const lang = /^Language: *(\S+)/m.exec(header ?? '')?.[1] ?? suffix;
  const sample = draft.find(id) ?? draft.addNamedAfter(source, id);
  const captions: JsonObject[] = [];
  let others: string[] = [];
  let head: string[] = [];
  for (const block of blocks) {
    const first = block.lines[0]?.trim() ?? '';
    if (!block.lines.some(isTiming) || (NOT_A_CUE.test(first) && !isTiming(block.lines[1]))) {
      if (!NOT_A_CUE.test(first)) source.warn(`line ${block.line}`, 'is not part of a cue; it is kept, and not shown');
      others.push(block.lines.join('\n').trimStart());
      continue;
    }
    const caption = readCue(block, lang, isVtt, source);
    if (captions.length === 0) head = others;
    else keeper.keep(caption, 'before', others);
    others = [];
    draft.markPrediction(caption);
    captions.push(caption);
    append(sample, 'dense_captions', caption);
  }
  keeper.keepOrder(captions);
  if (captions.length === 0) [head, others] = [others, []];
  keeper.on(sample);
  if (head.join() !== (isVtt ? 'WEBVTT' : '') || others.length > 0) {
    append(keeper.on(sample), 'files', objectOf({ lang, head, tail: others }));
  }
}
