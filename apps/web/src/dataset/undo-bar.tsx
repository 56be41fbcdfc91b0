import type { Editor } from '@touchline/document';
import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useReducer, useRef } from 'react';
import { SaveStatus } from '../saving/save-status.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { attempt, Button, Fill, IconButton, isText, Row } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { stepInDialog } from './dialog-step.ts';

export interface UndoBarProps {
  editor: Editor;
  /** The dialog holds typed text that is not in the document yet. */
  unapplied?: boolean;
  onDone?: () => void;
}

/** The foot of a dialog that edits a document live: its own undo, by button and by key, and the save state. */
export function UndoBar({ editor, unapplied = false, onDone = closeDialog }: UndoBarProps): ReactNode {
  const [, refresh] = useReducer((n: number) => n + 1, 0);
  const workspace = useWorkspace();
  // A step may wait for the server, and those asked for meanwhile follow it in order.
  const last = useRef<Promise<unknown>>(Promise.resolve());
  const step = useCallback(
    (direction: 'undo' | 'redo'): void => {
      const taken = last.current.then(() => stepInDialog(workspace, editor, direction)).finally(refresh);
      last.current = Promise.allSettled([taken]);
      attempt(() => taken);
    },
    [workspace, editor],
  );
  useEffect(() => editor.table.onChange(refresh), [editor]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (isText(event.target) || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
      event.preventDefault();
      // The workspace's own undo must not take a step as well.
      event.stopPropagation();
      step(event.shiftKey ? 'redo' : 'undo');
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [step]);
  const { undoTitle, redoTitle } = editor;
  return (
    <Row>
      <IconButton
        icon={Undo2}
        label="Undo"
        data-repeats
        chord="Ctrl+Z"
        disabled={!undoTitle}
        onClick={() => step('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        data-repeats
        chord="Ctrl+Shift+Z"
        disabled={!redoTitle}
        onClick={() => step('redo')}
      />
      <Fill dim>{undoTitle}</Fill>
      {unapplied ? <small>Not applied yet</small> : <SaveStatus />}
      <Button onClick={() => onDone()}>Done</Button>
    </Row>
  );
}
