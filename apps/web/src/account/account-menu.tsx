import { KeyRound, LogOut, Moon, Sun, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, AvatarButton } from '../presence/avatar.tsx';
import { own } from '../shell/base-path.ts';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { forgetAnswers } from '../shell/remembered.ts';
import {
  attempt,
  Button,
  count,
  Dialog,
  DialogActions,
  Menu,
  MenuItem,
  MenuLabel,
  MenuSeparator,
} from '../ui/index.ts';
import { AccountDialog } from './account-dialog.tsx';
import { useVisit, type Visit } from './signed-in.tsx';
import { TokensDialog } from './tokens-dialog.tsx';

export function switchTheme(): void {
  prefer({ theme: usePreferences.getState().theme === 'dark' ? 'light' : 'dark' });
}

async function signOut({ api, session, device }: Visit): Promise<void> {
  await api.signOut();
  session.close();
  await Promise.all([device.forget(), forgetAnswers()]);
  location.assign(own('/signin/'));
}

function signOutWarning({ session, account }: Visit): string | undefined {
  const { unsent, kept } = session.state;
  if (unsent > 0) {
    const fate = kept === 'no' ? 'will be lost' : 'will wait on this device until you sign in here again';
    return `${count(unsent, 'change')} that the server does not have yet ${fate}.`;
  }
  return account.has_password || account.has_provider
    ? undefined
    : 'You have no password, so you will need a new link from the server to return.';
}

function askToSignOut(visit: Visit): void {
  const warning = signOutWarning(visit);
  const leave = (): void => attempt(() => signOut(visit));
  if (warning === undefined) {
    leave();
    return;
  }
  openDialog(
    <Dialog title="Sign out?" description={warning} onClose={closeDialog}>
      <DialogActions>
        <Button onClick={closeDialog}>Stay</Button>
        <Button variant="danger" onClick={leave}>
          Sign out
        </Button>
      </DialogActions>
    </Dialog>,
  );
}

export function AccountMenu({ color, detail }: { color?: string; detail?: string }): ReactNode {
  const visit = useVisit();
  const dark = usePreferences(({ theme }) => theme === 'dark');
  const trigger = (
    <AvatarButton aria-label={`Account of ${visit.account.name}`}>
      <Avatar person={visit.account} color={color} />
    </AvatarButton>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuLabel>{[visit.account.name, detail].filter(Boolean).join(' · ')}</MenuLabel>
      <MenuItem icon={UserRound} onSelect={() => openDialog(<AccountDialog />)}>
        Name and password…
      </MenuItem>
      <MenuItem icon={KeyRound} onSelect={() => openDialog(<TokensDialog />)}>
        API tokens…
      </MenuItem>
      <MenuItem icon={dark ? Sun : Moon} onSelect={switchTheme}>
        {dark ? 'Light theme' : 'Dark theme'}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => askToSignOut(visit)}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
