import { Command } from 'lucide-react';
import { type ReactNode, useCallback, useSyncExternalStore } from 'react';
import { usePreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import { attempt, Button, type ButtonProps, IconButton, type IconButtonProps, MenuItem, Tooltip } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { type Action, isPossible } from './action.ts';

function useAction(action: Action): { disabled: boolean; onClick: () => void; 'data-repeats'?: boolean } {
  const workspace = useWorkspace();
  const { sample } = workspace;
  const subscribe = useCallback(
    (listener: () => void) =>
      together(usePreferences.subscribe(listener), ...(sample ? [sample.changed.on(listener)] : [])),
    [sample],
  );
  const possible = useSyncExternalStore(subscribe, () => isPossible(action, workspace));
  return { disabled: !possible, onClick: () => attempt(() => action.run(workspace)), 'data-repeats': action.repeats };
}

export function ActionIcon({ action, ...rest }: { action: Action } & Partial<IconButtonProps>): ReactNode {
  return (
    <IconButton
      icon={action.icon ?? Command}
      label={action.title}
      chord={action.keys?.[0]}
      {...useAction(action)}
      {...rest}
    />
  );
}

/** Says the action's title, unless it is given shorter words. */
export function ActionButton({ action, children, ...rest }: { action: Action } & ButtonProps): ReactNode {
  const button = (
    <Button icon={action.icon} {...useAction(action)} {...rest}>
      {children ?? action.title}
    </Button>
  );
  const chord = action.keys?.[0];
  return chord === undefined ? (
    button
  ) : (
    <Tooltip label={action.title} chord={chord}>
      {button}
    </Tooltip>
  );
}

export function ActionItem({ action }: { action: Action }): ReactNode {
  const { disabled, onClick } = useAction(action);
  return (
    <MenuItem icon={action.icon} chord={action.keys?.[0]} disabled={disabled} onSelect={onClick}>
      {action.title}
    </MenuItem>
  );
}
