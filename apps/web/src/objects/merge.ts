import { type Editor, type MergeLosses, mergeTracks } from '@touchline/document';
import {
  type AttributeDefinition,
  count,
  displayJson,
  type FrameSpan,
  nameOfTrack,
  type RecordId,
} from '@touchline/model';
import { toast } from 'sonner';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The tracks that I have merged into others. */
const mergedAway = new WeakMap<Editor, Set<RecordId>>();

/** Undefined when nothing of the second object gave way. */
export function lossesInWords(
  { keyframes, values }: MergeLosses,
  definitions: readonly AttributeDefinition[],
): string | undefined {
  const named = values.map(([key, json]) => {
    const name = definitions.find((one) => (one.storedAs ?? one.name) === key)?.name ?? key;
    return `${name} “${displayJson(json)}”`;
  });
  const sentences = [
    keyframes > 0 && `Merged without ${count(keyframes, 'keyframe')} of the second, where the first already was`,
    named.length > 0 && `The merged object keeps the first one’s values. The second had ${named.join(', ')}`,
  ];
  return sentences.filter(Boolean).join('. ') || undefined;
}

export function mergeAndTell({ editor, project }: OpenSample, kept: RecordId, other: RecordId, frame: FrameSpan): void {
  const { attributes } = project.taxonomy.categories.get(editor.table.live('track', other)?.category);
  const words = lossesInWords(mergeTracks(editor, kept, other, frame), attributes);
  mergedAway.set(editor, (mergedAway.get(editor) ?? new Set<RecordId>()).add(other));
  if (words) toast.warning(words);
}

/** Says when an object that I merged away has come back through someone else's edit. */
export function watchMerges({ editor, project }: OpenSample): () => void {
  return editor.table.onChange(({ before, local }) => {
    for (const id of local ? [] : (mergedAway.get(editor) ?? [])) {
      const track = before.get(id)?.deleted ? editor.table.live('track', id) : undefined;
      if (track)
        toast.warning(
          `${nameOfTrack(track, project)} is back: someone else changed or deleted one of the objects that you merged`,
        );
    }
  });
}
