import { addLabel } from '@touchline/document';
import { type HeadType, quote, UserError } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Dialog, Field, Form, Select, TextField } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';

export const FIRST_HEAD = 'action';
const NEW_HEAD = 'new';

const TYPES: { value: HeadType; label: string }[] = [
  { value: 'single_label', label: 'One label for a sample' },
  { value: 'multi_label', label: 'Any number of labels for a sample' },
];

export function AddLabelsDialog(): ReactNode {
  const { project } = useWorkspace();
  const taxonomy = useTaxonomy();
  const [head, setHead] = useState(taxonomy.heads[0]?.id ?? NEW_HEAD);
  const [type, setType] = useState<HeadType>('single_label');
  const heads = taxonomy.heads.map(({ id, name }) => ({ value: id, label: name || quote(name) }));

  const add = (field: (name: string) => string): void => {
    const headName = head === NEW_HEAD ? field('head').trim() : taxonomy.headName(head);
    const names = [
      ...new Set(
        field('names')
          .split(',')
          .map((name) => name.trim()),
      ),
    ].filter(Boolean);
    const taken = names.find((name) => taxonomy.labels.some((one) => one.headName === headName && one.name === name));
    if (names.length === 0) throw new UserError('invalid', 'Type the name of at least one label');
    if (taken !== undefined) throw new UserError('conflict', `${quote(headName)} already has ${quote(taken)}`);
    for (const name of names) addLabel(project.document.editor, headName, name, type);
    closeDialog();
  };
  return (
    <Dialog
      title="Add labels"
      description="Everyone gets them at once, each with a key and a colour."
      onClose={closeDialog}
    >
      <Form action="Add" onSubmit={add}>
        <TextField
          autoFocus
          label="Labels"
          name="names"
          placeholder="Pass, Shot, Foul"
          hint="Separate several with commas."
        />
        {heads.length > 0 && (
          <Field label="Head">
            <Select
              label="Head"
              value={head}
              options={[...heads, { value: NEW_HEAD, label: 'A new head…' }]}
              onChange={setHead}
            />
          </Field>
        )}
        {head === NEW_HEAD && (
          <>
            <TextField
              label="Name of the head"
              name="head"
              defaultValue={heads.length === 0 ? FIRST_HEAD : ''}
              hint="A head is a group of labels that answer one question."
            />
            <Field label="When it classifies">
              <Select label="When it classifies" value={type} options={TYPES} onChange={setType} />
            </Field>
          </>
        )}
      </Form>
    </Dialog>
  );
}
