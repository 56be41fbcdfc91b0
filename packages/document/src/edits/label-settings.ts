import { isLabelKey, type Label, MAX_LEAD, type Millis, quote, UserError } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { update } from '../operations.ts';
import { taxonomyOfTable } from '../views.ts';

/** `undefined` leaves the label without a key. */
export function setLabelKey(editor: Editor, label: Label, key: string | undefined): void {
  if (key !== undefined && !isLabelKey(key)) {
    throw new UserError('invalid', `${quote(key)} cannot be a label's key; use one letter or digit`);
  }
  const holder = taxonomyOfTable(editor.table).labels.find((other) => other.key === key && other.id !== label.id);
  if (key !== undefined && holder) {
    throw new UserError('conflict', `${quote(key)} is the key of ${quote(holder.name)}; change that one first`);
  }
  editor.apply('Set key', [update(label, { key })]);
}

export function setLabelLead(editor: Editor, label: Label, lead: Millis): void {
  if (!Number.isInteger(lead) || lead < 0 || lead > MAX_LEAD) {
    throw new UserError(
      'invalid',
      `The lead of ${quote(label.name)} must be whole milliseconds, from 0 to ${MAX_LEAD}`,
    );
  }
  editor.apply('Set lead', [update(label, { lead: lead || undefined })]);
}
