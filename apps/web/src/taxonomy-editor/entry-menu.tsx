import { deleteEntry, mergeEntries, moveEntry, separateEntry } from '@touchline/document';
import type { Head, Label } from '@touchline/model';
import { ArrowDown, ArrowUp, Ellipsis, Merge, Split, Trash2 } from 'lucide-react';
import { type ComponentProps, type DragEvent, type ReactNode, useState } from 'react';
import { attempt, IconButton, Menu, MenuItem, MenuSeparator, Picker } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';

type Entry = Head | Label;

export interface EntryProps {
  entry: Entry;
  /** It and those beside it, in order. */
  siblings: readonly Entry[];
}

/** What makes a row a place to drop a sibling, and what makes its grip draggable. */
export function useReorder({ entry, siblings }: EntryProps): {
  row: ComponentProps<'li'> & { 'data-over'?: boolean };
  grip: Pick<ComponentProps<'span'>, 'draggable' | 'onDragStart'>;
} {
  const { editor } = useWorkspace().project.document;
  const [over, setOver] = useState(false);
  const type = `application/x-touchline-${entry.kind}`;
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes(type)) return;
    event.preventDefault();
    setOver(true);
  };
  const drop = ({ dataTransfer }: DragEvent): void => {
    setOver(false);
    const moved = siblings.find(({ id }) => id === dataTransfer.getData(type));
    if (moved) attempt(() => moveEntry(editor, moved, siblings.indexOf(entry)));
  };
  return {
    row: { 'data-over': over || undefined, onDragOver: hover, onDragLeave: () => setOver(false), onDrop: drop },
    grip: { draggable: true, onDragStart: ({ dataTransfer }) => dataTransfer.setData(type, entry.id) },
  };
}

function Items({ entry, siblings, onMerge }: EntryProps & { onMerge: () => void }): ReactNode {
  const { editor, table } = useWorkspace().project.document;
  const index = siblings.indexOf(entry);
  const merged = table.all(entry.kind).filter((one) => one.mergedInto === entry.id && !siblings.includes(one));
  const move = (by: number): void => attempt(() => moveEntry(editor, entry, index + by));
  return (
    <>
      <MenuItem icon={ArrowUp} stay disabled={index === 0} onSelect={() => move(-1)}>
        Move up
      </MenuItem>
      <MenuItem icon={ArrowDown} stay disabled={index === siblings.length - 1} onSelect={() => move(1)}>
        Move down
      </MenuItem>
      <MenuItem icon={Merge} disabled={siblings.length < 2} onSelect={onMerge}>
        Merge into…
      </MenuItem>
      {merged.map((one) => (
        <MenuItem key={one.id} icon={Split} onSelect={() => attempt(() => separateEntry(editor, one))}>
          Separate {one.name} again
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={Trash2} onSelect={() => attempt(() => deleteEntry(editor, entry))}>
        Delete, and flag its annotations
      </MenuItem>
    </>
  );
}

export function EntryMenu({ entry, siblings }: EntryProps): ReactNode {
  const { editor } = useWorkspace().project.document;
  const [merging, setMerging] = useState(false);
  return (
    <>
      <Menu align="end" trigger={<IconButton small icon={Ellipsis} label={`More for ${entry.name}`} />}>
        <Items entry={entry} siblings={siblings} onMerge={() => setMerging(true)} />
      </Menu>
      {merging && (
        <Picker
          title={`Merge ${entry.name} into…`}
          empty={`No ${entry.kind} matches`}
          items={siblings
            .filter((other) => other !== entry)
            .map((into) => ({ id: into.id, name: into.name, pick: () => mergeEntries(editor, entry, into) }))}
          onClose={() => setMerging(false)}
        />
      )}
    </>
  );
}
