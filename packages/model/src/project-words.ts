import { changeType } from './change-words.ts';
import { changedFields, type RecordChange } from './changes.ts';
import type { ProjectRecord } from './project.ts';

/** These are settings of the editor, and are in no export. */
const UNSPOKEN: ReadonlySet<string> = new Set(['color', 'key', 'lead', 'added']);

/** A change to the taxonomy or the header in words, or nothing if no export shows it. */
export function describeProjectChange({ before, after }: RecordChange<ProjectRecord>): string[] {
  const name = (record: ProjectRecord): string =>
    record.kind === 'value'
      ? `the value ${record.value}`
      : 'name' in record
        ? `the ${record.kind} “${record.name}”`
        : `the ${record.kind}`;
  const type = changeType({ before, after });
  if (type === 'added' && 'dropped' in after) return [`deleted ${name(after)}`];
  if (!before || type !== 'changed') return [`${type} ${name(after)}`];
  return changedFields(before, after).flatMap(({ name: field, extra, after: value }) => {
    if (extra) return `changed ${field} of ${name(after)}`;
    if (field === 'name') return `renamed ${name(before)} to “${value}”`;
    if (field === 'dropped') return `${value ? 'deleted' : 'brought back'} ${name(after)}`;
    if (field === 'exported') return `changed the id of ${name(after)}`;
    if (field === 'mergedInto') return `${value === undefined ? 'unmerged' : 'merged'} ${name(after)}`;
    return UNSPOKEN.has(field) ? [] : `changed the ${field} of ${name(after)}`;
  });
}
