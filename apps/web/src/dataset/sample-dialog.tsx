import { sampleRecords } from '@touchline/document';
import { sampleAsOslText } from '@touchline/formats';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { useRecords, useTable } from '../shell/watch.ts';
import { attempt, Dialog, Field, InlineField, Tabs } from '../ui/index.ts';
import { useSample, useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { RecordFields } from './fields-editor.tsx';
import { InputsEditor } from './inputs-editor.tsx';
import { JsonView } from './json-view.tsx';
import { UndoBar } from './undo-bar.tsx';

function SampleJson({ name }: { name: string }): ReactNode {
  const { table } = useSample();
  useTable(table, () => table.everything());
  return <JsonView name={name} text={sampleAsOslText({ name, records: sampleRecords(table) }, useTaxonomy())} />;
}

function Details({ id }: { id: string }): ReactNode {
  const sample = useSample();
  const { project, table } = sample;
  const [info] = useRecords(table, 'sample');
  const editor = project.can('manage') && sample.editable ? sample.editor : undefined;
  const tabs = {
    Inputs: <InputsEditor editor={editor} />,
    Metadata: info && <RecordFields title="Other keys" record={info} editor={editor} />,
    JSON: <SampleJson name={id} />,
  };
  return (
    <Dialog title="Sample details" width={720} onClose={closeDialog}>
      <Field label="Id">
        <InlineField
          label="Id"
          readOnly={!editor}
          value={id}
          onCommit={(name) => attempt(() => project.dataset.rename(sample, name))}
        />
      </Field>
      <Tabs label="Details" tabs={tabs} height={400} />
      {editor && <UndoBar editor={editor} />}
    </Dialog>
  );
}

export function SampleDialog(): ReactNode {
  const { entry, sample } = useWorkspace();
  return entry && sample && <Details id={entry.id} />;
}
