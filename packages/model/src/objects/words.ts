import type { Naming } from '../change-words.ts';
import type { RecordId } from '../record.ts';
import type { SampleRecord } from '../sample.ts';
import type { Track } from './records.ts';

export function nameOfTrack({ category, number }: Track, { taxonomy }: Pick<Naming, 'taxonomy'>): string {
  const { name } = taxonomy.categories.get(category);
  // Two numbers side by side would read as one.
  return `${name} ${/\d$/.test(name) ? '#' : ''}${number}`;
}

/** `Player 3`, `the box of Player 3`. Undefined for what is not about objects. */
export function nameOfObjectRecord(record: SampleRecord, naming: Naming): string | undefined {
  const named = (id: RecordId | undefined): string => {
    const track = id === undefined ? undefined : naming.find?.(id);
    return track?.kind === 'track' ? nameOfTrack(track, naming) : 'an object';
  };
  if (record.kind === 'track') return nameOfTrack(record, naming);
  if (record.kind === 'link') return `the link from ${named(record.from)} to ${named(record.to)}`;
  if (record.kind === 'coverage') {
    const { name } = naming.taxonomy.categories.get(record.category);
    return `the note that ${name} is ${record.state === 'absent' ? 'absent' : 'not labelled throughout'}`;
  }
  if (record.kind !== 'shape') return undefined;
  const { geometry, track } = record;
  if (geometry?.type === 'mask') return `${geometry.erase ? 'an eraser stroke on' : 'paint on'} ${named(track)}`;
  return `the ${geometry?.type.replace(/3d$/, '') ?? 'shape'} of ${named(track)}`;
}
