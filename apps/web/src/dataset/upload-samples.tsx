import { DatasetApi } from '@touchline/client';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { Checkbox, count } from '../ui/index.ts';
import type { GivenFile } from '../uploads/dropped.ts';
import { type Destination, startUploads } from '../uploads/queue.ts';
import { groupFiles, inputsOf, mediaAmong } from './grouping.ts';

/** What a folder's files are to its one sample. Unset when each file is a sample. */
export type Grouping = 'views' | 'frames' | undefined;

export function GroupingChoice({
  value,
  onChange,
}: {
  value: Grouping;
  onChange: (value: Grouping) => void;
}): ReactNode {
  const box = (own: Grouping, words: string): ReactNode => (
    <Checkbox checked={value === own} onChange={({ target }) => onChange(target.checked ? own : undefined)}>
      {words}
    </Checkbox>
  );
  return (
    <>
      {box('views', 'Each folder is one sample, with its files as views')}
      {box('frames', 'Each folder of pictures or clouds is one sequence')}
    </>
  );
}

const NAMED_FILES = 10;

/** Names the given files that no sample can show, if there are any. */
export function describeLeftOut(given: readonly GivenFile[]): string | undefined {
  const media = new Set(mediaAmong(given));
  const names = given.flatMap((one) => (media.has(one) ? [] : one.name));
  if (names.length === 0) return undefined;
  const named = [...names.slice(0, NAMED_FILES), ...(names.length > NAMED_FILES ? ['…'] : [])];
  return `Left out ${count(names.length, 'file')} that cannot be shown: ${named.join(', ')}`;
}

/** Each sample is added as soon as its files have arrived. */
export function uploadSamples(project: Destination, given: readonly GivenFile[], grouping: Grouping): void {
  const dataset = new DatasetApi(project.api, project.name);
  const media = mediaAmong(given);
  const leftOut = describeLeftOut(given);
  if (leftOut) toast(leftOut);
  const orders = groupFiles(media, grouping !== undefined).map(({ id, files }) => ({
    id,
    files,
    finish: (paths: string[]) => dataset.add([{ id, inputs: inputsOf(paths, grouping === 'frames') }]),
  }));
  startUploads(project, orders);
}
