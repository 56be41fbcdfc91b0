import { setCategoryKey, setConfigurationKey } from '@touchline/document';
import { type Category, extraValue } from '@touchline/model';
import type { ReactNode } from 'react';
import { attempt, Checkbox, Heading, Hint, InlineField, Row } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './categories.module.css';
import { metres } from './metres.ts';
import { RulesEditor } from './rules-editor.tsx';

const SIDES = ['Length', 'Width', 'Height'] as const;
const LOCKS = { dimensions: 'Size', rotation: 'Turn', position: 'Place' } as const;

/** A category's default dimensions and locks. */
export function CuboidSettings({ category }: { category: Category }): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { dimensions, locks } = useTaxonomy().categories.get(category.number);
  const resize = (axis: number, side: number | undefined): void => {
    const [x, y, z] = (dimensions ?? [1, 1, 1]).map((old, index) => (index === axis ? side : old));
    setCategoryKey(editor, category, 'dimensions', side === undefined ? undefined : JSON.stringify({ x, y, z }));
  };
  return (
    <section aria-label="Cuboids" className={styles.column}>
      <Heading>Cuboids</Heading>
      <Row>
        <small>Placed at, m</small>
        {SIDES.map((name, axis) => (
          <InlineField
            key={name}
            label={`Default ${name.toLowerCase()}`}
            placeholder={name}
            title={name}
            inputMode="decimal"
            value={String(dimensions?.[axis] ?? '')}
            onCommit={(text) => resize(axis, metres(name, text))}
          />
        ))}
      </Row>
      <Row className={styles.flags}>
        <small>The same on every frame</small>
        {(['dimensions', 'rotation', 'position'] as const).map((lock) => (
          <Checkbox
            key={lock}
            checked={locks[lock]}
            onChange={({ target }) =>
              attempt(() => setCategoryKey(editor, category, `lock_${lock}`, String(target.checked)))
            }
          >
            {LOCKS[lock]}
          </Checkbox>
        ))}
      </Row>
    </section>
  );
}

export function SceneSettings(): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { configuration } = useTaxonomy().categories;
  return (
    <div className={styles.form}>
      <Row>
        <small>A ring around the vehicle at, m</small>
        <InlineField
          label="Radius of the ring"
          placeholder="none"
          inputMode="decimal"
          value={String(extraValue(configuration, 'circle_radius') ?? '')}
          onCommit={(text) => setConfigurationKey(editor, 'circle_radius', metres('Radius', text)?.toString())}
        />
      </Row>
      <Hint>It shows how far out objects are to be labelled.</Hint>
      <RulesEditor />
    </div>
  );
}
