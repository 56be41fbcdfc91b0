import { insertNewline, standardKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { checkTextSize, DEFAULT_LIMITS, Prose, parseWith, type RecordId } from '@touchline/model';
import { YSyncConfig, ySync, ySyncAnnotation, ySyncFacet } from 'y-codemirror.next';
import { stepHistory } from '../marks/actions.ts';
import { report } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { sharedCarets } from './carets.ts';

/** The server would refuse such a text, and with it every edit made after it. */
const refuseUnsavable = EditorState.changeFilter.of((transaction) => {
  if (!transaction.docChanged || transaction.annotation(ySyncAnnotation)) return true;
  try {
    checkTextSize('This text', parseWith(Prose, transaction.newDoc.toString(), 'This text'), DEFAULT_LIMITS);
    return true;
  } catch (error) {
    report(error);
    return false;
  }
});

export interface TextEditor {
  focus(): void;
  destroy(): void;
}

/** Binds CodeMirror to a record's prose, so that several people can type in it at once. */
export function mountEditor(parent: HTMLElement, sample: OpenSample, id: RecordId, label: string): TextEditor {
  const text = sample.editor.sharedText(id);
  const sync = new YSyncConfig(text, undefined);
  const history = (direction: 'undo' | 'redo') => (): boolean => {
    stepHistory(sample, direction);
    return true;
  };
  const leave = ({ contentDOM }: EditorView): boolean => {
    contentDOM.blur();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: text.toString(),
    selection: { anchor: text.length },
    extensions: [
      // Otherwise "\r\n" would count as one character here and as two in the shared text.
      EditorState.lineSeparator.of('\n'),
      EditorState.readOnly.of(!sample.editable),
      EditorView.editable.of(sample.editable),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, spellcheck: 'true', dir: 'auto' }),
      placeholder(label),
      refuseUnsavable,
      ySyncFacet.of(sync),
      ySync,
      sharedCarets(sample, id, text),
      keymap.of([
        { key: 'Escape', run: leave },
        { key: 'Enter', run: leave, shift: insertNewline },
        { key: 'Mod-z', run: history('undo'), shift: history('redo') },
        { key: 'Mod-y', run: history('redo') },
        ...standardKeymap,
      ]),
    ],
  });
  const stopTracking = sample.editor.trackTyping(sync);
  return {
    focus: () => view.focus(),
    destroy: () => {
      stopTracking();
      view.destroy();
    },
  };
}
