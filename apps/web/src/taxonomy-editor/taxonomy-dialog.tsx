import { addHead, addLabel, renameEntry, setHeadType } from '@touchline/document';
import type { Head, HeadId, HeadType } from '@touchline/model';
import { Plus, Tags } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { UndoBar } from '../dataset/undo-bar.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import {
  attempt,
  Callout,
  Dialog,
  Fill,
  Hint,
  IconButton,
  InlineField,
  Input,
  Notice,
  Row,
  Select,
} from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { clashesIn } from './clashes.ts';
import { EntryMenu, useReorder } from './entry-menu.tsx';
import { LabelRow } from './label-row.tsx';
import styles from './taxonomy-editor.module.css';

const TYPES: { value: HeadType; label: string }[] = [
  { value: 'single_label', label: 'One label for a sample' },
  { value: 'multi_label', label: 'Any number of labels' },
];

/** Enter adds what was typed, and leaves the field ready for the next. */
function Adder({ noun, onAdd }: { noun: string; onAdd: (name: string) => unknown }): ReactNode {
  const [name, setName] = useState('');
  const add = (): void => {
    onAdd(name);
    setName('');
  };
  return (
    <form
      className={styles.adder}
      onSubmit={(event) => {
        event.preventDefault();
        attempt(add);
      }}
    >
      <Input
        aria-label={`New ${noun}`}
        placeholder={`New ${noun}`}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <IconButton type="submit" icon={Plus} label={`Add the ${noun}`} />
    </form>
  );
}

function HeadRow({ head, open, onOpen }: { head: Head; open: boolean; onOpen: () => void }): ReactNode {
  const taxonomy = useTaxonomy();
  const { row, grip } = useReorder({ entry: head, siblings: taxonomy.heads });
  return (
    <li className={styles.head} data-open={open || undefined} {...row} {...grip}>
      <button type="button" aria-current={open} title={head.name} onClick={onOpen}>
        <Fill>{head.name}</Fill>
        <small>{taxonomy.labelsOf(head.id).length}</small>
      </button>
      <EntryMenu entry={head} siblings={taxonomy.heads} />
    </li>
  );
}

function HeadDetails({ head }: { head: Head }): ReactNode {
  const { editor } = useWorkspace().project.document;
  const labels = useTaxonomy().labelsOf(head.id);
  return (
    <div className={styles.column}>
      <Row className={styles.title}>
        <InlineField label="Name of the head" value={head.name} onCommit={(name) => renameEntry(editor, head, name)} />
        <Select
          label="When it classifies"
          value={head.type ?? 'single_label'}
          options={TYPES}
          onChange={(type) => attempt(() => setHeadType(editor, head, type))}
        />
      </Row>
      <div className={styles.captions} aria-hidden>
        <span>Label</span>
        <span>Key</span>
        <span>Lead, ms</span>
      </div>
      <ul aria-label="Labels">
        {labels.map((label) => (
          <LabelRow key={label.id} label={label} siblings={labels} />
        ))}
      </ul>
      <Hint>A capital key needs Shift. A tag made while the video plays is placed earlier by its label’s lead.</Hint>
      <Adder noun="label" onAdd={(name) => addLabel(editor, head.name, name)} />
    </div>
  );
}

export function TaxonomyDialog(): ReactNode {
  const { editor } = useWorkspace().project.document;
  const taxonomy = useTaxonomy();
  const [chosen, setChosen] = useState<HeadId>();
  const { heads } = taxonomy;
  const open = heads.find(({ id }) => chosen !== undefined && id === taxonomy.head(chosen)?.id) ?? heads[0];
  const clashes = clashesIn(taxonomy);
  return (
    <Dialog
      title="Taxonomy"
      description="Everyone sees each change at once. Annotations follow a rename or a merge, also those made offline."
      width={820}
      onClose={closeDialog}
    >
      <div className={styles.editor}>
        <div className={styles.column}>
          <ul aria-label="Heads">
            {heads.map((head) => (
              <HeadRow key={head.id} head={head} open={head === open} onOpen={() => setChosen(head.id)} />
            ))}
          </ul>
          <Adder noun="head" onAdd={(name) => setChosen(addHead(editor, name))} />
        </div>
        {open ? (
          <HeadDetails key={open.id} head={open} />
        ) : (
          <Notice icon={Tags} title="No heads yet">
            A head is a group of labels that answer one question, such as “action”. Name one on the left.
          </Notice>
        )}
      </div>
      {clashes.length > 0 && <Callout tone="warn">{clashes.slice(0, 3).join(' ')}</Callout>}
      <UndoBar editor={editor} />
    </Dialog>
  );
}
