import type { Extension, Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import type { TextPlace } from '@touchline/document';
import type { RecordId } from '@touchline/model';
import * as Y from 'yjs';
import { colorsIn } from '../presence/colors.ts';
import { ON_PERSON_COLOR } from '../presence/palette.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import styles from './prose.module.css';

/* y-codemirror's own carets take a name and a colour from the sender. These use the name that the server vouches for. */

class Caret extends WidgetType {
  readonly name: string;
  readonly color: string;

  constructor(name: string, color: string) {
    super();
    this.name = name;
    this.color = color;
  }

  override eq(other: Caret): boolean {
    return other.name === this.name && other.color === this.color;
  }

  toDOM(): HTMLElement {
    const caret = document.createElement('span');
    caret.className = styles.caret ?? '';
    caret.dataset.caretOf = this.name;
    caret.style.setProperty('--person', this.color);
    caret.style.color = ON_PERSON_COLOR;
    return caret;
  }
}

function placeAt(text: Y.Text, index: number): TextPlace {
  const { item } = Y.createRelativePositionFromTypeIndex(text, index);
  return item && { client: item.client, clock: item.clock };
}

function indexOf(text: Y.Text, item: TextPlace): number | undefined {
  if (!item || !text.doc) return text.length;
  const found = Y.createAbsolutePositionFromRelativePosition(Y.createRelativePositionFromJSON({ item }), text.doc);
  return found?.type === text ? found.index : undefined;
}

/** Shows my caret in a text to the others, and theirs to me. It must come after the extension that syncs the text. */
export function sharedCarets(sample: OpenSample, id: RecordId, text: Y.Text): Extension {
  const { peers } = sample.document;

  const decorate = (view: EditorView): DecorationSet => {
    const ranges = peers.list.flatMap(({ caret, person }): Range<Decoration>[] => {
      if (caret?.text !== id) return [];
      const [anchor, head] = [indexOf(text, caret.anchor), indexOf(text, caret.head)];
      if (anchor === undefined || head === undefined || Math.max(anchor, head) > view.state.doc.length) return [];
      const color = colorsIn(sample.project)(person.id);
      const bar = Decoration.widget({ widget: new Caret(person.name, color), side: 1 }).range(head);
      const tint = Decoration.mark({ attributes: { style: `background: ${color}44` } });
      return anchor === head ? [bar] : [bar, tint.range(Math.min(anchor, head), Math.max(anchor, head))];
    });
    return Decoration.set(ranges, true);
  };

  return ViewPlugin.define(
    (view) => {
      const plugin = {
        decorations: decorate(view),
        update({ selectionSet, docChanged, focusChanged, state }: ViewUpdate): void {
          plugin.decorations = decorate(view);
          if (sample.state.typingIn !== id || !(selectionSet || docChanged || focusChanged)) return;
          const { anchor, head } = state.selection.main;
          peers.show({ caret: { text: id, anchor: placeAt(text, anchor), head: placeAt(text, head) } });
        },
        destroy: peers.changed.on(() => {
          // An empty transaction, only so that the carets are drawn again.
          if (plugin.decorations.size > 0 || peers.list.some(({ caret }) => caret?.text === id)) view.dispatch();
        }),
      };
      return plugin;
    },
    { decorations: (plugin) => plugin.decorations },
  );
}
