import { renameEntry, setLabelColor, setLabelKey, setLabelLead } from '@touchline/document';
import { LABEL_COLORS, type Label } from '@touchline/model';
import { GripVertical } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { attempt, InlineField, Popover } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { EntryMenu, useReorder } from './entry-menu.tsx';
import styles from './taxonomy-editor.module.css';

function ColorPicker({ label }: { label: Label }): ReactNode {
  const { editor } = useWorkspace().project.document;
  const [open, setOpen] = useState(false);
  const title = `Colour of ${label.name}`;
  const choose = (color: string): void => {
    setLabelColor(editor, label, color);
    setOpen(false);
  };
  return (
    <Popover
      label={title}
      align="start"
      className={styles.palette}
      open={open}
      onOpenChange={setOpen}
      trigger={<button type="button" aria-label={title} className={styles.color} style={{ background: label.color }} />}
    >
      {LABEL_COLORS.map((color) => (
        <button
          key={color}
          type="button"
          aria-label={color}
          aria-pressed={color === label.color}
          className={styles.color}
          style={{ background: color }}
          onClick={() => attempt(() => choose(color))}
        />
      ))}
      <InlineField label="Another colour" value={label.color} onCommit={choose} />
    </Popover>
  );
}

export function LabelRow({ label, siblings }: { label: Label; siblings: readonly Label[] }): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { row, grip } = useReorder({ entry: label, siblings });
  return (
    <li className={styles.label} {...row}>
      <span className={styles.grip} {...grip}>
        <GripVertical aria-hidden />
      </span>
      <ColorPicker label={label} />
      <InlineField
        label={`Name of ${label.name}`}
        value={label.name}
        onCommit={(name) => renameEntry(editor, label, name)}
      />
      <InlineField
        label={`Key of ${label.name}`}
        maxLength={1}
        value={label.key ?? ''}
        onCommit={(key) => setLabelKey(editor, label, key || undefined)}
      />
      <InlineField
        label={`Lead of ${label.name}`}
        inputMode="numeric"
        value={String(label.lead ?? 0)}
        onCommit={(lead) => setLabelLead(editor, label, Number(lead))}
      />
      <EntryMenu entry={label} siblings={siblings} />
    </li>
  );
}
