import { useMutation, useQueryClient } from '@tanstack/react-query';
import { CommentApi } from '@touchline/client';
import { type Comment, type CommentChange, canEditComment, findMentions } from '@touchline/model';
import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Ask } from '../members/listing.tsx';
import { Avatar } from '../presence/avatar.tsx';
import { usePersonColor } from '../presence/colors.ts';
import { Button, Fill, formatMoment, Hint, IconButton, Row, report } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { CommentBox } from './comment-box.tsx';
import styles from './comments.module.css';
import { commentsKey, type Remark, showComment } from './threads.ts';

export function useChange({ id }: Comment, onDone: (changed: Comment) => void): (change: CommentChange) => void {
  const sample = useSample();
  const queries = useQueryClient();
  const { api, name } = sample.project;
  return useMutation({
    mutationFn: (change: CommentChange) => new CommentApi(api).change(name, sample, id, change),
    onSuccess: (changed) => {
      showComment(queries, sample, changed);
      onDone(changed);
    },
    onError: report,
  }).mutate;
}

function Words({ comment: { text, mentions = [] } }: { comment: Comment }): ReactNode {
  const { me } = useSample().project;
  const found = findMentions(text, mentions);
  return (
    <p dir="auto">
      {found.flatMap(({ person, start, end }, index) => [
        text.slice(found[index - 1]?.end ?? 0, start),
        <mark key={start} data-me={person.id === me || undefined}>
          {text.slice(start, end)}
        </mark>,
      ])}
      {text.slice(found.at(-1)?.end ?? 0)}
    </p>
  );
}

function Editing({ comment, onDone }: { comment: Comment; onDone: () => void }): ReactNode {
  const [text, setText] = useState(comment.text);
  const box = useRef<HTMLTextAreaElement>(null);
  const change = useChange(comment, onDone);
  const save = (): void => (text === comment.text ? onDone() : change({ text }));
  return (
    <div className={styles.reply}>
      <CommentBox
        autoFocus
        box={box}
        aria-label="Edit comment"
        text={text}
        onText={setText}
        onEnter={save}
        onEscape={onDone}
        onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
      />
      <Row>
        <Fill />
        <Button variant="ghost" onClick={onDone}>
          Cancel
        </Button>
        <Button disabled={text.trim() === ''} onClick={save}>
          Save
        </Button>
      </Row>
    </div>
  );
}

/** Deleting a comment cannot be undone, so it asks. */
function Deleting({ comment, onDone }: { comment: Comment; onDone: () => void }): ReactNode {
  const sample = useSample();
  const queries = useQueryClient();
  const { api, name } = sample.project;
  const remove = async (): Promise<void> => {
    await new CommentApi(api).remove(name, sample, comment.id);
    await queries.invalidateQueries({ queryKey: commentsKey(sample) });
  };
  return (
    <Ask action="Delete" onYes={remove} onNo={onDone}>
      Delete it for good?
    </Ask>
  );
}

export function RemarkView({ remark }: { remark: Remark }): ReactNode {
  const { project } = useSample();
  const colorOf = usePersonColor();
  const [editing, setEditing] = useState(false);
  const [deleting, setDeleting] = useState(false);
  const { author, created_at, edited_at, unread, letter } = remark;
  const editable = !letter && !editing && !deleting && canEditComment({ id: project.me, role: project.role }, remark);
  if (remark.deleted) return <Hint>{author.name} deleted the comment that began this thread.</Hint>;
  return (
    <div className={styles.remark}>
      <Row>
        <Avatar small person={author} color={colorOf(author.id)} />
        <strong>{author.name}</strong>
        {letter ? (
          <small className={styles.waiting}>{letter.refusal === undefined ? 'Not sent yet' : 'Refused'}</small>
        ) : (
          <time dateTime={created_at}>{formatMoment(created_at)}</time>
        )}
        {edited_at && <small title={`Edited ${formatMoment(edited_at)}`}>edited</small>}
        {unread && <small className={styles.fresh}>New</small>}
        <Fill />
        {editable && <IconButton small icon={Pencil} label="Edit" onClick={() => setEditing(true)} />}
        {editable && <IconButton small icon={Trash2} label="Delete comment" onClick={() => setDeleting(true)} />}
      </Row>
      {editing ? <Editing comment={remark} onDone={() => setEditing(false)} /> : <Words comment={remark} />}
      {deleting && <Deleting comment={remark} onDone={() => setDeleting(false)} />}
    </div>
  );
}
