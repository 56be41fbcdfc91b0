import { Command, Download, Keyboard, Link, PanelBottom, PanelLeft, PanelRight, SunMoon, UserPlus } from 'lucide-react';
import { toast } from 'sonner';
import { switchTheme } from '../account/account-menu.tsx';
import { type Action, actionsIn } from '../actions/action.ts';
import { Palette, ShortcutSheet } from '../actions/help.tsx';
import { ExportDialog } from '../sharing/export-dialog.tsx';
import { ShareDialog } from '../sharing/share-dialog.tsx';
import { openDialog } from '../shell/dialogs.tsx';
import { copyText } from '../ui/index.ts';
import { foldPanel } from './panels.tsx';
import { addressOf } from './use-address.ts';

const { inProject } = actionsIn('Workspace');

export const openPalette: Action = inProject({
  title: 'Find a command',
  icon: Command,
  keys: ['Ctrl+K'],
  run: () => openDialog(<Palette />),
});

export const showShortcuts: Action = inProject({
  title: 'Keyboard shortcuts',
  icon: Keyboard,
  keys: ['?'],
  run: () => openDialog(<ShortcutSheet />),
});

export const foldSamples: Action = inProject({
  title: 'Show or hide the samples',
  icon: PanelLeft,
  keys: ['Ctrl+B'],
  run: () => foldPanel('samples'),
});

export const foldTimeline: Action = inProject({
  title: 'Show or hide the timeline',
  icon: PanelBottom,
  keys: ['Ctrl+J'],
  when: ({ sample }) => !sample?.timeless,
  run: () => foldPanel('timeline'),
});

export const foldSide: Action = inProject({
  title: 'Show or hide the side panel',
  icon: PanelRight,
  keys: ['Ctrl+I'],
  run: () => foldPanel('side'),
});

export const share: Action = inProject({
  title: 'Share and invite',
  icon: UserPlus,
  run: (workspace) => openDialog(<ShareDialog moment={location.origin + addressOf(workspace)} />),
});

const copyLink: Action = inProject({
  title: 'Copy a link to this moment',
  icon: Link,
  run: (workspace) => {
    if (copyText(location.origin + addressOf(workspace))) toast.success('Link copied');
    else share.run(workspace);
  },
});

export const exportProject: Action = inProject({
  title: 'Export and snapshots',
  icon: Download,
  run: () => openDialog(<ExportDialog />),
});

const theme: Action = inProject({ title: 'Switch between dark and light', icon: SunMoon, run: switchTheme });

export const WORKSPACE_ACTIONS = [
  openPalette,
  showShortcuts,
  foldSamples,
  foldTimeline,
  foldSide,
  share,
  copyLink,
  exportProject,
  theme,
];
