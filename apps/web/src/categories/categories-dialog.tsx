import { applyConfiguration, setConfigurationKey } from '@touchline/document';
import { type Categories, extraOf } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { UndoBar } from '../dataset/undo-bar.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { hasCloud } from '../space/state.ts';
import { attempt, Button, Dialog, Form, Row, Tabs, TextArea } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './categories.module.css';
import { CategoryList } from './category-list.tsx';
import { configurationText, readConfiguration } from './configuration-text.ts';
import { SceneSettings } from './cuboid-settings.tsx';
import { DefinitionsEditor } from './definitions-editor.tsx';

/** Typed text, with the state that it started from. */
type Draft = { text: string; base: Categories } | undefined;

interface JsonFormProps {
  draft: Draft;
  setDraft: (draft: Draft) => void;
  apply: () => void;
}

function JsonForm({ draft, setDraft, apply }: JsonFormProps): ReactNode {
  const { categories } = useTaxonomy();
  return (
    <Form action="Apply" onSubmit={apply}>
      <TextArea
        aria-label="Configuration as JSON"
        spellCheck={false}
        className={styles.json}
        value={draft?.text ?? configurationText(categories)}
        onChange={({ target }) => setDraft({ text: target.value, base: draft?.base ?? categories })}
      />
      {draft && (
        <Row>
          <Button onClick={() => setDraft(undefined)}>Discard what I typed</Button>
        </Row>
      )}
    </Form>
  );
}

export function CategoriesDialog(): ReactNode {
  const { project, sample } = useWorkspace();
  const { editor } = project.document;
  const { configuration } = useTaxonomy().categories;
  // Kept here, so that looking at another tab loses nothing.
  const [draft, setDraft] = useState<Draft>();
  const apply = (): void => {
    if (draft) applyConfiguration(editor, draft.base, readConfiguration(draft.text));
    setDraft(undefined);
  };
  // Text that cannot be applied keeps the dialog open, with the reason.
  const close = (): void =>
    attempt(() => {
      apply();
      closeDialog();
    });
  const list = (owner: 'image' | 'event', title: string): ReactNode => {
    const key = `${owner}_attributes`;
    return (
      <DefinitionsEditor
        title={title}
        owner={owner}
        json={extraOf(configuration ?? {}, key)}
        onChange={(json) => setConfigurationKey(editor, key, json)}
      />
    );
  };
  const tabs = {
    Categories: <CategoryList />,
    Pictures: list('image', 'Attributes of each picture'),
    Events: list('event', 'Attributes of events'),
    ...(sample && hasCloud(sample) && { Scenes: <SceneSettings /> }),
    JSON: <JsonForm draft={draft} setDraft={setDraft} apply={apply} />,
  };
  return (
    <Dialog title="Categories and attributes" width={820} onClose={close}>
      <Tabs label="Parts of the configuration" tabs={tabs} height={450} />
      <UndoBar editor={editor} unapplied={draft !== undefined} onDone={close} />
    </Dialog>
  );
}
