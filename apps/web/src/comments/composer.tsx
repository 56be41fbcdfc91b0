import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type Comment, messageOf, randomId } from '@touchline/model';
import { SendHorizontal, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { isUnreachable } from '../shell/remembered.ts';
import { Callout, IconButton, Row, TextArea } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { COMMENT_BOX } from './actions.ts';
import { Anchor } from './anchor.tsx';
import styles from './comments.module.css';
import { type Draft, useDraft } from './drafts.ts';
import { commentsKey } from './threads.ts';

type Pinning = Pick<Draft, 'position_ms' | 'annotation'>;

/** A selection that the playhead has left far behind is no longer what a comment is about. */
const NEAR_MS = 5000;

function pinningNow(sample: OpenSample): Pinning {
  const { position } = sample.playback;
  const record = sample.selected().at(-1);
  const mark = record && sample.marks.get(record.id);
  const far = mark && (position < mark.start - NEAR_MS || position > (mark.end ?? mark.start) + NEAR_MS);
  return far
    ? { position_ms: Math.round(position) }
    : { position_ms: Math.round(mark?.start ?? position), annotation: record?.id };
}

/** The box for a new comment or, given a thread, for a reply. A comment is pinned when the box gets the focus. */
export function Composer({ thread }: { thread?: string }): ReactNode {
  const sample = useSample();
  const { project } = sample;
  const queries = useQueryClient();
  const [draft, keepDraft] = useDraft(project.me, sample.key, thread ?? 'new');
  const [focused, setFocused] = useState<Pinning>();
  const pinning: Pinning | undefined = thread === undefined ? (draft ?? focused) : undefined;
  const box = useRef<HTMLTextAreaElement>(null);

  const wanted = useSampleValue(({ state }) => thread === undefined && state.typingIn === COMMENT_BOX);
  useLayoutEffect(() => {
    if (!wanted) return;
    box.current?.focus();
    sample.set({ typingIn: undefined });
  }, [sample, wanted]);

  const sending = useMutation({
    mutationFn: async (comment: Draft) => {
      // The server has to know an annotation before a comment can be about it.
      if (comment.annotation !== undefined && sample.document.state.status === 'saving') await sample.document.saved();
      return project.api.addComment(project.name, sample, { ...comment, reply_to: thread });
    },
    onSuccess: (sent) => {
      queries.setQueryData<Comment[]>(commentsKey(sample), (all = []) =>
        all.some(({ id }) => id === sent.id) ? all : [...all, sent],
      );
      keepDraft(undefined);
      sample.set({ thread: thread ?? sent.id });
      box.current?.blur();
    },
  });
  const ready = draft !== undefined && draft.text.trim() !== '' && !sending.isPending;
  const send = (): void => void (ready && sending.mutate(draft));
  const onKey = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') event.currentTarget.blur();
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    send();
  };
  const write = (text: string): void => {
    const { position_ms, annotation } = pinning ?? {};
    keepDraft(text === '' ? undefined : { id: draft?.id ?? randomId(), text, position_ms, annotation });
  };

  return (
    <div className={thread === undefined ? styles.composer : styles.reply}>
      {pinning && (
        <Row className={styles.anchor}>
          <Anchor position={pinning.position_ms} annotation={pinning.annotation} />
          {draft?.position_ms !== undefined && (
            <IconButton
              small
              icon={X}
              label={`Make it about ${draft.annotation === undefined ? 'the whole sample' : 'only the moment'}`}
              onClick={() =>
                keepDraft({ ...draft, [draft.annotation === undefined ? 'position_ms' : 'annotation']: undefined })
              }
            />
          )}
        </Row>
      )}
      <Row>
        <TextArea
          ref={box}
          aria-label={thread === undefined ? 'New comment' : 'Reply'}
          placeholder={thread === undefined ? 'Comment on this moment or selection' : 'Reply'}
          value={draft?.text ?? ''}
          readOnly={sending.isPending}
          onChange={(event) => write(event.target.value)}
          onFocus={() => setFocused(pinningNow(sample))}
          onBlur={() => setFocused(undefined)}
          onKeyDown={onKey}
        />
        <IconButton icon={SendHorizontal} label="Send" chord="Enter" disabled={!ready} onClick={send} />
      </Row>
      {sending.error && draft && (
        <Callout tone="danger">
          {isUnreachable(sending.error)
            ? 'Not sent: the server cannot be reached. Your draft stays here; send it when you are back.'
            : messageOf(sending.error)}
        </Callout>
      )}
    </div>
  );
}
