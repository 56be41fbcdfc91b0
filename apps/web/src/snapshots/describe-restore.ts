import { count, type KeptSample, type SnapshotRestored } from '@touchline/model';

const CAUSES: Record<KeptSample['cause'], string> = {
  edited: 'Changed by someone during the restore, and that change stays',
  'id-taken': 'Not renamed, because another sample has the former id',
  removed: 'Removed, and only a manager can bring that back',
  added: 'Added since, and only a manager can remove that',
  renamed: 'Renamed, and only a manager can put the id back',
  inputs: 'Only a manager can put back the inputs and details of',
};
const HEADER = 'the taxonomy and dataset details';
const MOST_NAMED = 3;

/** What a restore put back, and a sentence for each kind of thing that it `left`. */
export function describeRestore({ samples, kept, header }: SnapshotRestored): { title: string; left: string[] } {
  const restored = [...(samples > 0 ? [count(samples, 'sample')] : []), ...(header === 'restored' ? [HEADER] : [])];
  const left = [...Map.groupBy(kept, ({ cause }) => cause)].map(([cause, some]) => {
    const names = some.slice(0, MOST_NAMED).map(({ id }) => id);
    const more = some.length > names.length ? ` and ${some.length - names.length} more` : '';
    return `${CAUSES[cause]}: ${names.join(', ')}${more}.`;
  });
  if (header === 'needs-manager') left.push(`Only a manager can put back ${HEADER}.`);
  return { title: restored.length > 0 ? `Restored ${restored.join(', ')}` : 'No sample was changed', left };
}
