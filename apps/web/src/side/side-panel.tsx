import { Plus } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { FocusEvent, ReactNode } from 'react';
import { PredictionBar } from '../predictions/prediction-bar.tsx';
import { useProjectPreferences } from '../shell/preferences.ts';
import { IconButton, Loading, Menu, MenuItem, MenuLabel } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { chooseTab } from './choice.ts';
import styles from './side.module.css';
import { TABS } from './tabs.ts';

export function SidePanel(): ReactNode {
  const { project, sample } = useWorkspace();
  const preferences = useProjectPreferences(project.name);
  const shown = TABS.filter(({ id, always }) => always || preferences.tabs.includes(id));
  const spare = TABS.filter((tab) => !shown.includes(tab));
  const current = shown.find(({ id }) => id === preferences.tab) ?? shown[0];
  // The arrow keys turn to a tab. The focus that a closing dialog gives back must not undo what was chosen there.
  const follow = (id: string, { currentTarget, relatedTarget }: FocusEvent): void => {
    if (relatedTarget?.parentElement === currentTarget.parentElement) chooseTab(project, id);
  };
  return (
    <Tabs.Root
      activationMode="manual"
      className={styles.side}
      value={current?.id}
      onValueChange={(id) => chooseTab(project, id)}
    >
      <div className={styles.strip}>
        <Tabs.List aria-label="Kinds of annotation" className={styles.tabs}>
          {shown.map(({ id, title, Badge }) => (
            <Tabs.Trigger
              key={id}
              value={id}
              className={styles.tab}
              onFocus={(event) => follow(id, event)}
              onClick={() => chooseTab(project, id)}
            >
              {title}
              {sample && Badge && <Badge />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {spare.length > 0 && (
          <Menu align="end" trigger={<IconButton small icon={Plus} label="Add a tab" />}>
            <MenuLabel>Add a tab</MenuLabel>
            {spare.map(({ id, title }) => (
              <MenuItem key={id} onSelect={() => chooseTab(project, id)}>
                {title}
              </MenuItem>
            ))}
          </Menu>
        )}
      </div>
      {current && (
        <Tabs.Content value={current.id} className={styles.content} tabIndex={-1}>
          {sample ? (
            <current.Panel key={current.steady ? sample.document.name : sample.view} />
          ) : (
            <Loading>Loading annotations…</Loading>
          )}
          {sample && <PredictionBar />}
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}
