import { folderOf, isFrameFile } from '@touchline/model';
import type { ReactNode } from 'react';
import { count, formatBytes, Hint } from '../ui/index.ts';
import type { GivenFile } from './dropped.ts';
import { type Destination, startUploads } from './queue.ts';

/** Uploads the media that came with a dataset. A folder's pictures are one line of the list. */
export function uploadDatasetMedia(project: Destination, media: readonly GivenFile[]): void {
  const groups = Map.groupBy(media, ({ name }) => (isFrameFile(name) ? folderOf(name) || 'Pictures' : name));
  startUploads(
    project,
    Array.from(groups, ([id, files]) => ({ id, files })),
  );
}

export function DatasetMediaHint({ media }: { media: readonly GivenFile[] }): ReactNode {
  if (media.length === 0) return null;
  const bytes = media.reduce((total, { file }) => total + file.size, 0);
  return (
    <Hint>
      {count(media.length, 'media file')} ({formatBytes(bytes)}) will be uploaded with it.
    </Hint>
  );
}
