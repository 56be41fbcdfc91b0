import { type Editor, entriesUsedIn, sampleRecords } from '@touchline/document';
import { toast } from 'sonner';
import type { Workspace } from '../workspace/context.ts';

/**
 * Takes a step of undo or redo in a dialog, and tells what it left alone. Samples are other documents than the project's,
 * so the server is asked first whether they use a label, a category or an attribute that an undo would take away.
 */
export async function stepInDialog(
  { project, sample }: Workspace,
  editor: Editor,
  direction: 'undo' | 'redo',
): Promise<void> {
  const ids = direction === 'undo' ? editor.undoUnlists : [];
  const elsewhere = ids.length > 0 ? await project.api.entriesInUse(project.name, ids).catch(() => undefined) : [];
  // An edit made while the server was asked is now the last step, and was not meant.
  if (ids.length > 0 && editor.undoUnlists.join() !== ids.join()) return;
  const here = sample && ids.length > 0 ? entriesUsedIn(editor.table, ids, sampleRecords(sample.table)) : [];
  const inUse = elsewhere ? [...elsewhere, ...here] : ids;
  const result = direction === 'undo' ? editor.undo(inUse) : editor.redo();
  if (!result?.overwritten.length) return;
  const reason =
    inUse.length === 0
      ? 'someone has changed it since'
      : elsewhere
        ? 'a sample uses what it added'
        : 'the server cannot say now whether others use what it added';
  toast(`“${result.title}” ${result.ids.length > 0 ? 'stays in part' : 'stays as it is'}, because ${reason}`);
}
