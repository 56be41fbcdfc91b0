import type { Editor } from '@touchline/document';
import { toast } from 'sonner';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { watchMerges } from './merge.ts';

/** Says when something that I undid or merged has come back, because a colleague's work on it arrived later. */
export function watchKept(sample: OpenSample): () => void {
  const { editor, project } = sample;
  const watch = (own: Editor): (() => void) =>
    own.onKept((title) =>
      toast.warning(`${title} could not be fully undone: someone else had worked on it, and their work stays`, {
        id: 'kept',
      }),
    );
  return together(watch(editor), watch(project.document.editor), watchMerges(sample));
}
