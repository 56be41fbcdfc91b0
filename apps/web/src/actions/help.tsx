import { UserError } from '@touchline/model';
import { createContext, Fragment, type ReactNode, use } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { Dialog, Fill, Heading, InlineField, Keys, Picker, Row } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { type Action, isPossible } from './action.ts';
import styles from './help.module.css';
import { LABEL_KEY_NOTES, shortcutGroups } from './shortcuts.ts';

/** The registry holds the actions that open these two, so it is handed to them instead of imported. */
export const ActionsContext = createContext<readonly Action[]>([]);

export function Palette(): ReactNode {
  const workspace = useWorkspace();
  const items = use(ActionsContext)
    .filter((action) => isPossible(action, workspace))
    .map(({ title, group, icon: Icon, keys, run }) => ({
      id: title,
      name: title,
      detail: group,
      icon: Icon && <Icon aria-hidden />,
      chord: keys?.[0],
      pick: () => run(workspace),
    }));
  return <Picker title="Find a command" items={items} empty="No matching command." onClose={closeDialog} />;
}

function JumpField({ label, name }: { label: string; name: 'shortJump' | 'longJump' }): ReactNode {
  const length = usePreferences((preferences) => preferences[name]);
  const commit = (text: string): void => {
    const seconds = Number(text.replace(',', '.'));
    if (!(seconds >= 0.1 && seconds <= 3600))
      throw new UserError('invalid', `${label}: give seconds, from 0.1 to 3600`);
    prefer({ [name]: Math.round(seconds * 1000) });
  };
  return (
    <Row>
      <Fill dim>{label}</Fill>
      <InlineField label={label} className={styles.jump} value={String(length / 1000)} onCommit={commit} />
    </Row>
  );
}

/** They come after the keys that every job needs. */
const SPECIALISED = ['Drawing', 'While drawing', 'Objects', 'Point clouds', 'Blind passes'];

function Groups({ actions }: { actions: readonly Action[] }): ReactNode {
  return (
    <div className={styles.sheet}>
      {shortcutGroups(actions).map(([group, shortcuts]) => (
        <section key={group}>
          <Heading>{group}</Heading>
          {shortcuts.map(({ title, keys }) => (
            <Row key={title}>
              <span className={styles.title}>{title}</span>
              {keys.map((chord, index) => (
                <Fragment key={chord}>
                  {index > 0 && <small>or</small>}
                  <Keys chord={chord} />
                </Fragment>
              ))}
            </Row>
          ))}
          {group === 'Playback' && <JumpField label="Short jump, in seconds" name="shortJump" />}
          {group === 'Playback' && <JumpField label="Long jump, in seconds" name="longJump" />}
        </section>
      ))}
    </div>
  );
}

export function ShortcutSheet(): ReactNode {
  const actions = use(ActionsContext);
  return (
    <Dialog title="Keyboard shortcuts" description={LABEL_KEY_NOTES.join(' ')} width={1120} onClose={closeDialog}>
      <Groups actions={actions.filter(({ group }) => !SPECIALISED.includes(group))} />
      <Groups actions={SPECIALISED.flatMap((name) => actions.filter(({ group }) => group === name))} />
    </Dialog>
  );
}
