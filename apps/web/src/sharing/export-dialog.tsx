import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { useWatch } from '../shell/watch.ts';
import { SnapshotList } from '../snapshots/snapshot-list.tsx';
import { Callout, count, Dialog } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { ExportChoice } from './export-choice.tsx';

export function ExportDialog(): ReactNode {
  const { project } = useWorkspace();
  const { session } = project;
  const unsent = useWatch(session.changed, () => session.state.unsent);
  return (
    <Dialog title={`Export ${project.name}`} width={600} onClose={closeDialog}>
      <ExportChoice />
      {unsent > 0 && (
        <Callout tone="warn">
          The file will lack {count(unsent, 'change')} of yours that the server does not have yet.
        </Callout>
      )}
      <SnapshotList />
    </Dialog>
  );
}
