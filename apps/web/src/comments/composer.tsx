import { checkTextSize, NewComment, parseWith, randomId } from '@touchline/model';
import { MoveHorizontal, SendHorizontal, X } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { ActionIcon } from '../actions/controls.tsx';
import { attempt, Hint, IconButton, Row } from '../ui/index.ts';
import { useSample, useSampleValue, useWorkspace } from '../workspace/context.ts';
import { COMMENT_BOX, pointAtSpot } from './actions.ts';
import { Anchor } from './anchor.tsx';
import { CommentBox } from './comment-box.tsx';
import styles from './comments.module.css';
import { type Draft, useDraft } from './drafts.ts';
import { type Pinning, pinNextComment, pinningNow } from './pinning.ts';

/** From where it is pinned to the playhead. A spot stays on its own picture, so its range can only grow forwards. */
function rangeTo(playhead: number, { position_ms: start = playhead, end_ms: end = start, spot }: Pinning): Pinning {
  const [position_ms, end_ms] = playhead < start && !spot ? [playhead, end] : [start, Math.max(playhead, start)];
  return { position_ms, end_ms, annotation: undefined };
}

/** The next wider thing that a comment could be about. */
function wider({ annotation, spot, end_ms }: Pinning): [string, Pinning] {
  if (annotation === undefined && !spot && end_ms === undefined)
    return ['the whole sample', { position_ms: undefined }];
  return ['only the moment', { annotation: undefined, spot: undefined, end_ms: undefined }];
}

/** The box for a new comment or, given a thread, for a reply. A comment is pinned when the box gets the focus. */
export function Composer({ thread }: { thread?: string }): ReactNode {
  const sample = useSample();
  const { entry } = useWorkspace();
  const { outbox, account } = useVisit();
  const [draft, keepDraft] = useDraft(sample, thread);
  const [focused, setFocused] = useState<Pinning>();
  const isNew = thread === undefined;
  const pinning: Pinning | undefined = isNew ? (draft ?? focused) : undefined;
  const box = useRef<HTMLTextAreaElement>(null);

  const wanted = useSampleValue(({ state }) => isNew && state.typingIn === COMMENT_BOX);
  useLayoutEffect(() => {
    if (!wanted) return;
    box.current?.focus();
    sample.set({ typingIn: undefined });
  }, [sample, wanted]);

  const ready = draft !== undefined && draft.text.trim() !== '';
  const send = (): void => {
    if (!ready) return;
    checkTextSize('The comment', draft.text, account.limits);
    const end_ms = draft.end_ms === draft.position_ms ? undefined : draft.end_ms;
    // A new id: a draft may be open in two tabs, and be given different words in each.
    const id = randomId();
    const comment = { ...parseWith(NewComment, { ...draft, id, end_ms, reply_to: thread }), id };
    outbox.post({ project: sample.project.name, sample: sample.key, title: entry?.id ?? '', comment });
    keepDraft(undefined);
    if (isNew) pinNextComment(sample, undefined);
    sample.set({ thread: thread ?? id });
    box.current?.blur();
  };
  const change = (next: Partial<Draft>): void => {
    const changed = { id: randomId(), text: '', ...pinning, ...draft, ...next };
    keepDraft(changed.text === '' && !changed.spot && changed.end_ms === undefined ? undefined : changed);
  };
  const [widerName, widerPinning] = wider(pinning ?? {});

  return (
    <div className={isNew ? styles.composer : styles.reply}>
      {pinning && (
        <Row className={styles.anchor}>
          <Anchor
            position={pinning.position_ms}
            end={pinning.end_ms}
            spot={pinning.spot}
            annotation={pinning.annotation}
          />
          {draft?.position_ms !== undefined && (
            <IconButton small icon={X} label={`Make it about ${widerName}`} onClick={() => change(widerPinning)} />
          )}
        </Row>
      )}
      {pinning?.end_ms !== undefined && pinning.end_ms === pinning.position_ms && (
        <Hint>Move the playhead to the other end, and press the range button again.</Hint>
      )}
      <Row className={styles.line}>
        <CommentBox
          box={box}
          aria-label={isNew ? 'New comment' : 'Reply'}
          placeholder={isNew ? 'Comment, or @mention' : 'Reply'}
          text={draft?.text ?? ''}
          onText={(text) => change({ text })}
          onEnter={() => attempt(send)}
          onEscape={() => box.current?.blur()}
          onFocus={() => setFocused(pinningNow(sample))}
          onBlur={() => setFocused(undefined)}
        />
        {isNew && (
          <>
            <IconButton
              icon={MoveHorizontal}
              label={
                draft?.position_ms === undefined ? 'Start a range at the playhead' : 'End the range at the playhead'
              }
              onClick={() => change(rangeTo(Math.round(sample.playback.position), draft ?? {}))}
            />
            <ActionIcon action={pointAtSpot} />
          </>
        )}
        <IconButton icon={SendHorizontal} label="Send" chord="Enter" disabled={!ready} onClick={() => attempt(send)} />
      </Row>
    </div>
  );
}
