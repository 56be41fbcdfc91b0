import { type LabelView, type SampleEntry, UserError } from '@touchline/model';
import { ArchiveRestore, CircleDotDashed, EyeOff, ListChecks, Tag, Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { removeSamples, restoreSamples } from '../dataset/removal.ts';
import { Swatch } from '../marks/swatch.tsx';
import { StartPassesDialog } from '../passes/start-dialog.tsx';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import {
  attempt,
  Bar,
  Callout,
  Checkbox,
  classes,
  count,
  Dialog,
  Fill,
  Form,
  IconButton,
  Menu,
  Picker,
} from '../ui/index.ts';
import { BulkItems } from '../workflow/bulk.tsx';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './samples.module.css';
import type { Selection } from './selection.ts';

interface BulkProps {
  samples: readonly SampleEntry[];
  onDone: () => void;
}

/** It writes to samples that are not open here, which undo cannot reach, so it asks first. */
function ConfirmLabel({ samples: ticked, label, onDone }: BulkProps & { label: LabelView }): ReactNode {
  const { project } = useWorkspace();
  const taxonomy = useTaxonomy();
  const [remove, setRemove] = useState(false);
  const { name, head, headName } = taxonomy.label(label.id);
  const replaces = !remove && taxonomy.head(head)?.type !== 'multi_label';
  const samples = ticked.filter(({ stage }) => stage !== 'approved');
  const locked = ticked.length - samples.length;
  const many = count(samples.length, 'sample');
  const apply = async (): Promise<void> => {
    if (samples.length === 0)
      throw new UserError('invalid', 'Every one of them is approved; a reviewer can reopen them');
    const { changed, withheld } = await project.dataset.label(samples, { head: headName, label: name, remove });
    const done = `Changed ${changed.toLocaleString('en')} of ${many}`;
    if (withheld.length === 0) toast.success(done);
    else {
      const description = `Left out ${count(withheld.length, 'sample')} that you are making a blind pass of. Open each to label it in your pass.`;
      toast.warning(done, { description, duration: 20_000 });
    }
    closeDialog();
    onDone();
  };
  return (
    <Dialog
      title={remove ? `Take “${name}” from ${many}?` : `Label ${many} as “${name}”?`}
      description={`${replaces ? `It replaces any label that they have under “${headName}”. ` : ''}Undo does not take this back.`}
      onClose={closeDialog}
    >
      <Form action={remove ? 'Take it away' : `Label ${many}`} onSubmit={apply}>
        {locked > 0 && <Callout tone="info">{count(locked, 'approved sample')} will be left out.</Callout>}
        <Checkbox checked={remove} onChange={({ target }) => setRemove(target.checked)}>
          Take the label away instead
        </Checkbox>
      </Form>
    </Dialog>
  );
}

function PickLabel(props: BulkProps): ReactNode {
  const items = useTaxonomy().labels.map((label) => ({
    id: label.id,
    name: label.name,
    detail: label.headName,
    icon: <Swatch color={label.color} />,
    pick: () => openDialog(<ConfirmLabel {...props} label={label} />),
  }));
  const title = `Label ${count(props.samples.length, 'sample')}`;
  return <Picker title={title} items={items} empty="No label matches" onClose={closeDialog} />;
}

export function SelectionBar({ selection, removed }: { selection: Selection; removed: boolean }): ReactNode {
  const workspace = useWorkspace();
  const { project } = workspace;
  const samples = [...selection.samples.values()];
  if (samples.length === 0) return null;
  const label = (): void => openDialog(<PickLabel samples={samples} onDone={selection.clear} />);
  const remove = (): void => attempt(() => removeSamples(workspace, samples).then(selection.clear));
  const restore = (): void => attempt(() => restoreSamples(project, samples).then(selection.clear));
  return (
    <Bar className={classes(styles.band, styles.selection)}>
      <Fill role="status">{samples.length.toLocaleString('en')} selected</Fill>
      <IconButton small icon={ListChecks} label="Select all in the list" onClick={selection.selectAll} />
      {removed && <IconButton small icon={ArchiveRestore} label="Restore the selected samples" onClick={restore} />}
      {!removed && <IconButton small icon={Tag} label="Label the selected samples" onClick={label} />}
      {!removed && project.can('review') && (
        <IconButton
          small
          icon={EyeOff}
          label="Blind passes"
          onClick={() => openDialog(<StartPassesDialog samples={samples} onDone={selection.clear} />)}
        />
      )}
      {!removed && (
        <Menu trigger={<IconButton small icon={CircleDotDashed} label="Set the status, or assign" />}>
          <BulkItems selection={selection} />
        </Menu>
      )}
      {!removed && project.can('manage') && (
        <IconButton small icon={Trash2} label="Remove the selected samples" onClick={remove} />
      )}
      <IconButton small icon={X} label="Select none" onClick={selection.clear} />
    </Bar>
  );
}
