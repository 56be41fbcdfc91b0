import {
  type Caption,
  type DenseCaption,
  Prose,
  parseWith,
  type RecordId,
  UserError,
  WholeMillis,
} from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import type { Operation } from '../../operations.ts';
import { clockOfTable } from '../../views.ts';
import { addCaption } from '../captions.ts';
import { retime } from '../events.ts';
import { attributeChanges, Confidence, confidenceChange, fieldChange, Name, textChange, type Value } from './values.ts';

const CaptionValue = z.looseObject({
  lang: Name.nullish(),
  text: Prose.optional(),
  variant: Name.nullish(),
  confidence_score: Confidence,
});

const DenseValue = CaptionValue.extend({
  position_ms: WholeMillis.optional(),
  start_ms: WholeMillis.optional(),
  end_ms: WholeMillis.optional(),
});

const NewCaption = z.object({ lang: Name, text: Prose });
const TIME_WANTED = 'Give position_ms for a moment, or start_ms and end_ms for a segment';

function retiming(editor: Editor, caption: DenseCaption, value: Value): Operation[] {
  const { position_ms, start_ms, end_ms } = parseWith(DenseValue, value);
  const clock = clockOfTable(editor.table);
  const input = caption.time?.input;
  if (start_ms === undefined && end_ms === undefined) {
    return position_ms === undefined ? [] : retime(caption, clock.time({ start: position_ms }, input));
  }
  const now = caption.time && clock.span(caption.time);
  const start = start_ms ?? now?.start;
  // A segment that is only moved keeps its length.
  const end = end_ms ?? (now?.end === undefined || start === undefined ? undefined : now.end + start - now.start);
  if (position_ms !== undefined || start === undefined || end === undefined)
    throw new UserError('invalid', TIME_WANTED);
  if (end < start) throw new UserError('invalid', `end_ms: ${end} is before start_ms, ${start}`);
  return retime(caption, clock.time({ start, end }, input));
}

export function changeOslCaption(editor: Editor, caption: Caption | DenseCaption, value: Value): void {
  const { lang, text, variant, confidence_score } = parseWith(CaptionValue, value);
  editor.apply('Edit', [
    ...(caption.kind === 'dense' ? retiming(editor, caption, value) : []),
    ...fieldChange(caption, 'lang', 'lang', lang),
    ...fieldChange(caption, 'variant', 'variant', variant),
    ...textChange(caption, 'text', text),
    ...confidenceChange(caption, confidence_score),
    ...attributeChanges(caption, value, caption.kind === 'dense' ? DenseValue : CaptionValue),
  ]);
}

/** Adds the bare caption. A change then gives it the rest of `value`. */
export function startOslCaption(editor: Editor, kind: 'caption' | 'dense', value: Value): RecordId {
  const draft = parseWith(NewCaption, value);
  if (kind === 'caption') return addCaption(editor, draft);
  const { position_ms, start_ms } = parseWith(DenseValue, value);
  const start = position_ms ?? start_ms;
  if (start === undefined) throw new UserError('invalid', TIME_WANTED);
  return addCaption(editor, { ...draft, time: clockOfTable(editor.table).time({ start }) });
}
