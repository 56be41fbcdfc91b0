import { quote } from '@touchline/model';
import { type ProjectRow, projectsSharingMedia, type Store } from '@touchline/store';
import { say } from './output.ts';

const MOST_NAMED = 5;

/** An import opens its file's whole folder to the project, which the operator may not expect. */
export async function reportSharedMedia(store: Store, project: ProjectRow): Promise<void> {
  const others = await projectsSharingMedia(store.db, project.id);
  if (others.length === 0) return;
  const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
  const names = others.slice(0, MOST_NAMED).map(quote).join(', ') + more;
  say(
    `${quote(project.name)} shares a folder with ${names}. Projects that share a folder share its videos and other media: ` +
      'a manager of one can open those of the others. To keep them apart, import each from a folder of its own.',
  );
}
