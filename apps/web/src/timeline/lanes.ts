import { nameOfTrack, type RecordId, type Taxonomy, type Track } from '@touchline/model';
import { kindColor } from '../marks/describe.ts';
import { labelsNow } from '../marks/filter.ts';
import { LANES } from '../marks/mark.ts';
import type { ProjectPreferences } from '../shell/preferences.ts';
import type { Plot } from './signals.ts';

export interface Lane {
  /** Also the name of its run of marks. */
  id: string;
  /** A `folded` head draws the marks of all its labels; an `open` one only names the lanes under it. */
  kind: 'open' | 'folded' | 'label' | 'other' | 'comments' | 'shares' | 'track' | 'signal';
  name: string;
  color?: string;
  key?: string;
  track?: RecordId;
  plot?: Plot;
  /** A label that is not in the taxonomy. */
  unlisted?: boolean;
}

const OTHER_LANES: readonly Lane[] = [
  { id: LANES.dense, kind: 'other', name: 'Captions', color: kindColor('dense') },
  { id: LANES.quiz, kind: 'other', name: 'Questions', color: kindColor('quiz') },
  { id: LANES.event, kind: 'other', name: 'No label', color: kindColor('event'), unlisted: true },
];

export function bandLane(row: number): Lane {
  return { id: `shares-${row}`, kind: 'shares', name: row === 0 ? 'Shares' : '' };
}

export type LaneChoices = Pick<ProjectPreferences, 'foldedHeads' | 'labelKeys'> & { only: ReadonlySet<string> };

/** The timeline's lanes, top to bottom, given those `used` by marks. Where heads classify, unused ones are left out. */
export function lanesOf(
  taxonomy: Taxonomy,
  used: readonly string[],
  { foldedHeads, labelKeys, only }: LaneChoices,
): Lane[] {
  const listed = taxonomy.labels.map(({ id }) => id);
  const ids = [...new Set([...listed, ...used.filter((id) => id.includes(':')).sort()])];
  const wanted = labelsNow(only, taxonomy);
  const labels = ids.filter((id) => wanted.size === 0 || wanted.has(id)).map((id) => taxonomy.label(id));
  const headLanes = [...Map.groupBy(labels, ({ head }) => head)].flatMap(([head, own]): Lane[] => {
    if (labelKeys === 'classify' && !used.includes(head)) return [];
    const name = taxonomy.headName(head);
    if (foldedHeads.includes(head)) return [{ id: head, kind: 'folded', name }];
    return [
      { id: head, kind: 'open', name },
      ...own.map(
        ({ id, name, color, key, listed }): Lane => ({
          id,
          kind: 'label',
          name,
          color,
          key: labelKeys === 'tag' ? key : undefined,
          unlisted: !listed,
        }),
      ),
    ];
  });
  return [
    { id: LANES.comments, kind: 'comments', name: 'Comments' },
    ...OTHER_LANES.filter(({ id }) => used.includes(id)),
    ...headLanes,
  ];
}

const OBJECTS = 'objects';

export function trackLaneId(track: RecordId): string {
  return `track ${track}`;
}

export function trackLanes(tracks: readonly Track[], taxonomy: Taxonomy, folded: readonly string[]): Lane[] {
  if (tracks.length === 0) return [];
  if (folded.includes(OBJECTS)) return [{ id: OBJECTS, kind: 'folded', name: 'Objects' }];
  const lanes = tracks.map((track): Lane => {
    const { color } = taxonomy.categories.get(track.category);
    return { id: trackLaneId(track.id), kind: 'track', name: nameOfTrack(track, { taxonomy }), color, track: track.id };
  });
  return [{ id: OBJECTS, kind: 'open', name: 'Objects' }, ...lanes];
}
