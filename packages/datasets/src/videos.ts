import { openAsBlob } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { localDate, type Note, newHeader, type Reading } from '@touchline/formats';
import { sniffContainer } from '@touchline/media';
import {
  extensionOf,
  type Input,
  isCloud,
  isPlaylist,
  isVideoFile,
  SAMPLE_INFO_ID,
  type Sample,
} from '@touchline/model';

export const naturalOrder: Intl.Collator = new Intl.Collator('en', { numeric: true });

/** Of a stream's playlists, those that no other one lists. */
export async function topPlaylists(folder: string, playlists: readonly string[]): Promise<string[]> {
  const texts = await Promise.all(playlists.map((name) => readFile(join(folder, name), 'utf8')));
  return playlists.filter((name, own) => !texts.some((text, other) => other !== own && text.includes(name)));
}

/** The videos under a folder, as relative paths. A folder with a playlist is one stream, not a heap of segments. */
export async function findVideos(folder: string, prefix = ''): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
  const playlists = entries.map(({ name }) => name).filter(isPlaylist);
  if (playlists.length > 0) return (await topPlaylists(folder, playlists)).map((name) => prefix + name);
  const found: string[] = [];
  for (const entry of entries) {
    if (entry.isDirectory()) found.push(...(await findVideos(join(folder, entry.name), `${prefix}${entry.name}/`)));
    else if (isVideoFile(entry.name)) found.push(prefix + entry.name);
  }
  return found;
}

/** An empty project with one sample for each input. */
export function datasetOfInputs(name: string, inputs: readonly Input[]): Reading {
  const stemOf = ({ path = '', frames }: Input): string =>
    frames
      ? path === '.'
        ? name
        : path
      : path.slice(0, path.length - extensionOf(path).length).replace(/\.pcd$/i, '');
  const byStem = Map.groupBy(inputs, stemOf);
  const samples = inputs.map((input): Sample => {
    return {
      name: byStem.get(stemOf(input))?.length === 1 ? stemOf(input) : (input.path ?? ''),
      records: [{ kind: 'sample', id: SAMPLE_INFO_ID, order: 0 }, input],
    };
  });
  const format = inputs[0]?.type === 'video' ? 'video' : isCloud(inputs[0]) ? 'clouds' : 'images';
  return { project: [newHeader(name, localDate())], samples, predictions: false, format, notes: [] };
}

/** Warnings about files that have a video's name but do not start like one. */
export async function unlikeVideos(folder: string, videos: readonly string[]): Promise<Note[]> {
  const notes: Note[] = [];
  for (const path of videos) {
    const sniff = async (): Promise<string | undefined> => {
      const blob = await openAsBlob(join(folder, path));
      return sniffContainer({ size: blob.size, read: (start, end) => blob.slice(start, end).bytes() });
    };
    if (await sniff().catch(() => undefined)) continue;
    notes.push({ place: videos.length > 1 ? path : '', message: 'this is not a readable video, so it will not play' });
  }
  return notes;
}
