import { type Caption, type DenseCaption, type RecordId, randomId, type Time } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, setExtra, update } from '../operations.ts';

export interface CaptionDraft {
  lang: string;
  text?: string;
  /** With a time it is a dense caption; without, it describes the whole sample. */
  time?: Time;
}

export function addCaption(editor: Editor, { lang, text = '', time }: CaptionDraft): RecordId {
  const id = randomId();
  const { table } = editor;
  editor.apply('Add caption', [
    time
      ? create({ kind: 'dense', id, order: table.nextOrder('dense'), lang, text, time })
      : create({ kind: 'caption', id, order: table.nextOrder('caption'), lang, text }),
  ]);
  return id;
}

/** An empty value removes the field. */
export function describeCaption(
  editor: Editor,
  caption: Caption | DenseCaption,
  field: 'lang' | 'variant',
  value: string,
): void {
  editor.apply(field === 'lang' ? 'Set language' : 'Set variant', [
    update(caption, { [field]: value.trim() || undefined }),
    setExtra(caption, field, undefined),
  ]);
}
