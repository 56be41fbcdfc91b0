import { type Caption, type DenseCaption, type RecordId, randomId, type Time } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, setExtra, update } from '../operations.ts';

export interface CaptionDraft {
  lang: string;
  /** Without one it is a draft, which is exported once someone has typed in it. */
  text?: string;
  /** With a time it is a dense caption; without, it describes the whole sample. */
  time?: Time;
}

export function addCaption(editor: Editor, { lang, text, time }: CaptionDraft): RecordId {
  const id = randomId();
  const { table } = editor;
  const fields = text === undefined ? { id, lang, text: '', draft: true as const } : { id, lang, text };
  editor.apply('Add caption', [
    time
      ? create({ kind: 'dense', order: table.nextOrder('dense'), ...fields, time })
      : create({ kind: 'caption', order: table.nextOrder('caption'), ...fields }),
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
