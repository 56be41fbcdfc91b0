import { clockOfTable, type RecordTable } from '@touchline/document';
import { type Comment, isAnnotationKind, type NewComment, quote, type Time, UserError } from '@touchline/model';
import type { CommentDraft } from '@touchline/store';

export type Pin = Pick<CommentDraft, 'time' | 'spot' | 'annotation' | 'reply_to'>;

/** A deleted annotation keeps its record, so its thread stays where it last was. */
function timeOf(table: RecordTable, annotation: string | undefined): Time | undefined {
  const record = annotation === undefined ? undefined : table.get(annotation);
  return record && 'time' in record ? record.time : undefined;
}

/** A comment with its place on the sample's clock as it is now. */
export function placed(comment: Comment, table: RecordTable): Comment {
  const time = timeOf(table, comment.annotation) ?? comment.time;
  const span = time && clockOfTable(table).span(time);
  return { ...comment, position_ms: span?.start, end_ms: span?.end };
}

function checkPlace({ position_ms, end_ms, spot, annotation }: NewComment, table: RecordTable): void {
  const refuse = (message: string): never => {
    throw new UserError('invalid', message);
  };
  const kind = annotation === undefined ? undefined : table.get(annotation)?.kind;
  // With a position to fall back on, the annotation may be one that is still on its way from the same browser.
  if (annotation !== undefined && (kind ? !isAnnotationKind(kind) : position_ms === undefined)) {
    refuse(`annotation: this sample has no annotation ${quote(annotation)}`);
  }
  if (end_ms !== undefined && end_ms < (position_ms ?? Infinity))
    refuse('end_ms: needs a position_ms that is not after it');
  if (!spot) return;
  if (position_ms === undefined) refuse('spot: needs the position_ms of its picture');
  if (annotation !== undefined) refuse('spot: stays on its picture, so it cannot follow an annotation; give only one');
  if (table.get(spot.input)?.kind !== 'input') refuse(`spot.input: this sample has no input ${quote(spot.input)}`);
}

/** Where a new thread is pinned. One on an annotation also remembers where that was. */
export function pinOf(body: NewComment, table: RecordTable): Pin {
  checkPlace(body, table);
  const { annotation, position_ms: start, end_ms: end, spot } = body;
  const given = start === undefined ? undefined : clockOfTable(table).time({ start, end }, spot?.input);
  return { time: timeOf(table, annotation) ?? given, annotation, spot };
}

export function pinOfReply({ id, time, spot, annotation, reply_to = id }: Comment): Pin {
  return { time, spot, annotation, reply_to };
}
