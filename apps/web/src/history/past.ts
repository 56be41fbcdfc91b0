import { HistoryApi } from '@touchline/client';
import { Editor, loadTable, seedUpdate } from '@touchline/document';
import type { OpenSample } from '../workspace/open-sample.ts';

/** A moment in a sample's history, and what to call it. */
export interface Moment {
  version: number;
  /** Follows "as it was": `when imported`, `at 14:02:10`. */
  when: string;
}

export const IMPORTED: Moment = { version: 0, when: 'at the start' };

/** An earlier state that is shown in place of a document. Its editor is tied to no server, and nothing uses it. */
export interface Past extends Moment {
  document: string;
  editor: Editor;
}

export function historyOf({ project, key, isMain }: OpenSample): HistoryApi {
  return new HistoryApi(project.api, project.name, { key }, isMain ? undefined : project.me);
}

export async function viewPast(sample: OpenSample, moment: Moment): Promise<void> {
  const editor = new Editor(loadTable([seedUpdate(await historyOf(sample).recordsAt(moment.version))]));
  sample.project.store.setState({ past: { ...moment, document: sample.document.name, editor } });
}

export function leavePast({ project }: OpenSample): void {
  project.store.setState({ past: undefined });
}
