import { clockOfTable } from '@touchline/document';
import { isKeyframe, keyIndex, type Millis, nameOfTrack, type Time, type Track } from '@touchline/model';
import { pictureOf } from '../picture/state.ts';
import { matching } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

export const OBJECTS_TAB = 'objects';

/** Where an object is first seen, unless it is in the picture now. */
export function placeToSee(sample: OpenSample, track: Track): Time | undefined {
  const { objects } = sample.table;
  const { frame } = pictureOf(sample).row;
  if (objects.sighting(track, frame)) return undefined;
  const [input] = objects.keysOf(track.id, frame.input).length > 0 ? [frame.input] : objects.inputsOf(track.id);
  const [first] = objects.keysOf(track.id, input);
  return first && { input, at: first.at };
}

/** The position of the nearest keyframe of a selected object in this direction. */
export function keyframeBeside(sample: OpenSample, direction: 1 | -1): Millis | undefined {
  const picture = pictureOf(sample);
  const { input, at, until = at + 1 } = picture.row.frame;
  const times = picture.selectedTracks().flatMap(({ id }) => {
    const keys = sample.table.objects.keysOf(id, input);
    let index = direction > 0 ? keyIndex(keys, until) : keyIndex(keys, at) - 1;
    for (let key = keys[index]; key && !isKeyframe({ own: true, key }); key = keys[index]) index += direction;
    return keys[index]?.at ?? [];
  });
  if (times.length === 0) return undefined;
  return clockOfTable(sample.table).position({ input, at: direction > 0 ? Math.min(...times) : Math.max(...times) });
}

export function tracksMatching({ table, project }: OpenSample, search: string): readonly Track[] {
  const { tracks } = table.objects;
  if (search.trim() === '') return tracks;
  const found = new Set(
    matching(
      tracks.map((track) => ({ track, name: nameOfTrack(track, project) })),
      search,
    ).map(({ track }) => track),
  );
  return tracks.filter((track) => found.has(track));
}

/** The object before or after the selected one. */
export function trackBeside(sample: OpenSample, direction: 1 | -1): Track | undefined {
  const { tracks } = sample.table.objects;
  const last = pictureOf(sample).selectedTracks().at(-1);
  return last ? tracks[tracks.indexOf(last) + direction] : tracks.at(direction > 0 ? 0 : -1);
}
