import { setLabelKey, setLabelLead } from '@touchline/document';
import type { ReactNode } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { Dialog, Fill, Heading, InlineField, Row } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './labels.module.css';

const DESCRIPTION =
  'A key is a letter or a digit; a capital needs Shift. A lead makes up for reaction time: a tag made while the video plays is placed that much earlier.';

export function KeysDialog(): ReactNode {
  const { editor } = useWorkspace().project.document;
  const taxonomy = useTaxonomy();
  return (
    <Dialog title="Keys and leads" description={DESCRIPTION} onClose={closeDialog}>
      {taxonomy.heads.map((head) => (
        <section key={head.id} className={styles.settings}>
          <Row>
            <Heading>{head.name}</Heading>
            <small>Key</small>
            <small>Lead, ms</small>
          </Row>
          {taxonomy.labelsOf(head.id).map((label) => (
            <Row key={label.id}>
              <Swatch color={label.color} />
              <Fill>{label.name}</Fill>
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
            </Row>
          ))}
        </section>
      ))}
    </Dialog>
  );
}
