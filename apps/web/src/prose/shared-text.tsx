import { useQuery } from '@tanstack/react-query';
import { restoreProse } from '@touchline/document';
import { type RecordId, UserError } from '@touchline/model';
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { attempt, classes, TextArea } from '../ui/index.ts';
import { type Interruption, rescueWith } from '../ui/interruptions.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import styles from './prose.module.css';
import type { TextEditor } from './text-editor.ts';

export interface SharedTextProps {
  record: { id: RecordId; text?: string };
  /** Its accessible name, and its placeholder. */
  label: string;
  strong?: boolean;
  /** What Ctrl+Enter does: it goes on to the next text. */
  onNext?: () => void;
}

/**
 * A record's prose, typed in by several people at once. The editor is loaded on demand; until it has come a plain box
 * takes the typing, so that no letter meant for a caption is taken for a label's key.
 */
export function SharedText({ record: { id, text }, label, strong, onNext }: SharedTextProps): ReactNode {
  const sample = useSample();
  const { data: loaded } = useQuery({
    queryKey: ['text editor'],
    queryFn: () => import('./text-editor.ts'),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  });
  // Binding a record that has no text yet would give it an empty one.
  const mount = text === undefined ? undefined : loaded?.mountEditor;
  const wanted = useSampleValue(({ state }) => state.typingIn === id);
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<TextEditor>(undefined);

  useLayoutEffect(() => {
    if (parent.current) rescueWith(parent.current, () => rescueOf(sample, id));
  }, [sample, id]);

  useLayoutEffect(() => {
    if (!mount || !parent.current) return;
    editor.current = mount(parent.current, sample, id, label);
    return editor.current.destroy;
  }, [mount, sample, id, label, sample.editable]);

  useLayoutEffect(() => {
    if (wanted) (mount ? editor.current : parent.current?.querySelector('textarea'))?.focus();
  }, [wanted, mount]);

  useEffect(() => () => leave(sample, id), [sample, id]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears of the focus and keys of the editor inside it
    <div
      ref={parent}
      className={classes(styles.text, strong && styles.strong)}
      onFocus={() => sample.set({ typingIn: id })}
      onBlur={() => leave(sample, id)}
      onKeyDown={({ key, ctrlKey, metaKey }) => onNext && key === 'Enter' && (ctrlKey || metaKey) && attempt(onNext)}
    >
      {!mount && (
        <TextArea
          aria-label={label}
          placeholder={label}
          value={text ?? ''}
          readOnly={!sample.editable}
          onChange={(event) => attempt(() => sample.editor.setText(id, event.target.value))}
          onKeyDown={leaveOnKey}
        />
      )}
    </div>
  );
}

/** A deleted record keeps its text, so one that a colleague deleted can be brought back with all that was typed. */
function rescueOf(sample: OpenSample, id: RecordId): Omit<Interruption, 'name'> {
  const record = sample.table.get(id);
  const words = (record && 'text' in record && record.text) || '';
  const putBack = (text: string): void => {
    if (sample.closed) throw new UserError('conflict', 'Its sample is no longer open; copy the words instead');
    if (sample.lock) throw new UserError('conflict', sample.lock.explanation);
    restoreProse(sample.editor, id, text);
  };
  return { words, putBack: sample.editable && !sample.closed ? putBack : undefined };
}

/** The plain box is left by the same keys as the editor. */
function leaveOnKey(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.nativeEvent.isComposing || (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey))) return;
  event.preventDefault();
  event.currentTarget.blur();
}

function leave(sample: OpenSample, id: RecordId): void {
  if (sample.state.typingIn !== id) return;
  sample.set({ typingIn: undefined });
  sample.document.peers.show({ caret: undefined });
}

/** Selects a record and puts the caret in its text. */
export function startTyping(sample: OpenSample, id: RecordId): void {
  sample.set({ selection: new Set([id]), typingIn: id });
}
