import { applyConfiguration, setConfigurationKey } from '@touchline/document';
import { type Categories, extraOf } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { UndoBar } from '../dataset/undo-bar.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { hasCloud } from '../space/state.ts';
import { Dialog, Form, Tabs, TextArea } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './categories.module.css';
import { CategoryList } from './category-list.tsx';
import { configurationText, readConfiguration } from './configuration-text.ts';
import { SceneSettings } from './cuboid-settings.tsx';
import { DefinitionsEditor } from './definitions-editor.tsx';

/** Typed text, with the state that it started from. */
type Draft = { text: string; base: Categories } | undefined;

function JsonForm({ draft, setDraft }: { draft: Draft; setDraft: (draft: Draft) => void }): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { categories } = useTaxonomy();
  const apply = (): void => {
    if (draft) applyConfiguration(editor, draft.base, readConfiguration(draft.text));
    setDraft(undefined);
  };
  return (
    <Form action="Apply" onSubmit={apply}>
      <TextArea
        aria-label="Configuration as JSON"
        spellCheck={false}
        className={styles.json}
        value={draft?.text ?? configurationText(categories)}
        onChange={({ target }) => setDraft({ text: target.value, base: draft?.base ?? categories })}
      />
    </Form>
  );
}

export function CategoriesDialog(): ReactNode {
  const { project, sample } = useWorkspace();
  const { editor } = project.document;
  const { configuration } = useTaxonomy().categories;
  // Kept here, so that looking at another tab loses nothing.
  const [draft, setDraft] = useState<Draft>();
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
    JSON: <JsonForm draft={draft} setDraft={setDraft} />,
  };
  return (
    <Dialog title="Categories and attributes" width={820} onClose={closeDialog}>
      <Tabs label="Parts of the configuration" tabs={tabs} height={450} />
      <UndoBar editor={editor} />
    </Dialog>
  );
}
