import { extensionOf, isPlaylist, isVideoFile, newInput, SAMPLE_INFO_ID, type Sample } from '@touchline/model';
import type { ReadResult } from '../format.ts';
import { type Folder, walk } from './folder.ts';
import { mediaPathsOf, unusedFiles } from './folder-use.ts';

/**
 * For a format that does not list its media: the dataset with the videos of its folder. If one video is left over and
 * the only sample lacks its own, they belong together. Any other video becomes a sample.
 */
export function withFolderVideos<R extends ReadResult>(dataset: R, folder: Folder): R {
  const named = mediaPathsOf(dataset);
  const present = walk(folder);
  // Which of a stream's files is the video is for its playlists to tell.
  if (present.some(isPlaylist)) return dataset;
  const spare = unusedFiles(folder, named).filter(isVideoFile);
  const [[video, otherVideo], [sample, otherSample]] = [spare, dataset.samples];
  if (video === undefined) return dataset;
  if (sample && !otherSample && otherVideo === undefined && sample.name === dataset.madeUp?.sample) {
    const lacksVideo = !named.some((path) => present.includes(path));
    const records = sample.records.map((record) => (record.kind === 'input' ? { ...record, path: video } : record));
    if (lacksVideo) return { ...dataset, samples: [{ ...sample, records }] };
  }
  const names = new Set(dataset.samples.map(({ name }) => name));
  const added = spare.map((path): Sample => {
    const stem = path.slice(0, -extensionOf(path).length);
    const name = names.has(stem) ? path : stem;
    names.add(name);
    return { name, records: [{ kind: 'sample', id: SAMPLE_INFO_ID, order: 0 }, newInput('0', 0, path)] };
  });
  return { ...dataset, samples: [...dataset.samples, ...added] };
}
