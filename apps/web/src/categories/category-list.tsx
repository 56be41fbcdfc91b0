import { addCategory, removeCategory, renameCategory, setCategoryKey } from '@touchline/document';
import { type Category, extraOf } from '@touchline/model';
import { Plus, Shapes, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { hasCloud } from '../space/state.ts';
import {
  attempt,
  Checkbox,
  count,
  Fill,
  Hint,
  IconButton,
  InlineField,
  Input,
  matching,
  Notice,
  Row,
} from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './categories.module.css';
import { CuboidSettings } from './cuboid-settings.tsx';
import { DefinitionsEditor } from './definitions-editor.tsx';

const MOST_LISTED = 150;

function CategoryForm({ category }: { category: Category }): ReactNode {
  const { project, sample } = useWorkspace();
  const { editor } = project.document;
  const sensors = sample !== undefined && hasCloud(sample);
  const { categories } = useTaxonomy();
  const { name, exported, color, hasInstances, synonyms } = categories.get(category.number);
  const set = (key: string, value: unknown): void =>
    attempt(() => setCategoryKey(editor, category, key, JSON.stringify(value)));
  const list = (key: string): { json: string | undefined; onChange: (json: string) => void } => ({
    json: extraOf(category, key),
    onChange: (json) => setCategoryKey(editor, category, key, json),
  });
  // On leaving it, since a drag through the picker would otherwise be hundreds of edits.
  const recolor = (hex: string): unknown =>
    hex === color ||
    set(
      'color',
      [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)),
    );
  return (
    <div className={styles.form}>
      <Row>
        <input
          key={color}
          type="color"
          aria-label="Colour"
          className={styles.color}
          defaultValue={color}
          onBlur={({ target }) => recolor(target.value)}
        />
        <InlineField
          label="Category name"
          value={name}
          onCommit={(text) => renameCategory(editor, categories, category, text)}
        />
        <small>id {exported}</small>
        <IconButton
          small
          icon={Trash2}
          label={`Delete ${name}`}
          onClick={() => attempt(() => removeCategory(editor, category))}
        />
      </Row>
      {synonyms.length > 0 && <Hint>Also: {synonyms.join(', ')}</Hint>}
      <Checkbox checked={hasInstances} onChange={({ target }) => set('has_instances', target.checked)}>
        Has instances, as cars do and the sky does not
      </Checkbox>
      {sensors && <CuboidSettings category={category} />}
      <DefinitionsEditor title="Attributes of its objects" owner="object" sensors={sensors} {...list('attributes')} />
      <DefinitionsEditor title="Attributes of links from them" owner="link" {...list('link_attributes')} />
    </div>
  );
}

export function CategoryList(): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { categories } = useTaxonomy();
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<number>();
  const found = matching(
    categories.all.map((view) => ({ ...view, detail: view.synonyms.join(' ') })),
    search,
  );
  const current =
    categories.records.find(({ number }) => number === chosen) ??
    categories.records.find(({ number }) => number === found[0]?.number);
  const add = (): void => {
    setChosen(categories.named(search.trim())?.number ?? addCategory(editor, categories, search));
    setSearch('');
  };
  return (
    <div className={styles.split}>
      <div className={styles.column}>
        <Row>
          <Input
            aria-label="Find or add a category"
            placeholder="Find or add"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && attempt(add)}
          />
          <IconButton icon={Plus} label="Add a category of this name" onClick={() => attempt(add)} />
        </Row>
        <ul aria-label="Categories" className={styles.list}>
          {found.slice(0, MOST_LISTED).map(({ number, name, color }) => (
            <li key={number}>
              <button type="button" aria-current={number === current?.number} onClick={() => setChosen(number)}>
                <Swatch color={color} />
                <Fill>{name}</Fill>
              </button>
            </li>
          ))}
          {found.length > MOST_LISTED && (
            <li>
              <Hint>Type to find {count(found.length - MOST_LISTED, 'other')}.</Hint>
            </li>
          )}
        </ul>
      </div>
      {current ? (
        <CategoryForm key={current.id} category={current} />
      ) : (
        <Notice icon={Shapes} title="No such category yet">
          Type its name and press Enter, or paste a whole configuration on the JSON tab.
        </Notice>
      )}
    </div>
  );
}
