import { projectRecords } from '@touchline/document';
import { headerAsOslText } from '@touchline/formats';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { useTable } from '../shell/watch.ts';
import { Dialog, Tabs } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { RecordFields } from './fields-editor.tsx';
import { JsonView } from './json-view.tsx';
import { UndoBar } from './undo-bar.tsx';

export function HeaderDialog(): ReactNode {
  const { project } = useWorkspace();
  const { table } = project.document;
  useTable(table, () => table.everything());
  const [header] = table.all('header');
  const editor = project.can('manage') ? project.document.editor : undefined;
  const tabs = {
    Fields: header && <RecordFields title="Header" record={header} editor={editor} />,
    JSON: <JsonView name={`${project.name}-header`} text={headerAsOslText(projectRecords(table))} />,
  };
  return (
    <Dialog
      title="Dataset details"
      description="What an export says before its samples."
      width={720}
      onClose={closeDialog}
    >
      <Tabs label="Details" tabs={tabs} height={400} />
      {editor && <UndoBar editor={editor} />}
    </Dialog>
  );
}
