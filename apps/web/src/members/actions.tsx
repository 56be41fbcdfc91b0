import { KeyRound, Users } from 'lucide-react';
import { TokensDialog } from '../account/tokens-dialog.tsx';
import { type Action, actionsIn } from '../actions/action.ts';
import { callEveryone } from '../presence/calls.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { MembersDialog } from './members-dialog.tsx';

const { inProject } = actionsIn('People');

export const manageMembers: Action = inProject({
  title: 'Members, invites and roles',
  icon: Users,
  when: ({ project }) => project.can('administer'),
  run: () => openDialog(<MembersDialog />),
});

const manageTokens = inProject({ title: 'Your API tokens', icon: KeyRound, run: () => openDialog(<TokensDialog />) });

export const PEOPLE_ACTIONS = [callEveryone, manageMembers, manageTokens];
