import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';

const useDialog = create<{ dialog: ReactNode; opened: number }>(() => ({ dialog: null, opened: 0 }));

/** Shows a dialog in place of any other. It is given `closeDialog` as its `onClose`. */
export function openDialog(dialog: ReactNode): void {
  useDialog.setState(({ opened }) => ({ dialog, opened: opened + 1 }));
}

export function closeDialog(): void {
  useDialog.setState({ dialog: null });
}

/** Stands inside the contexts that dialogs read. */
export function DialogHost(): ReactNode {
  const { dialog, opened } = useDialog();
  return <Fragment key={opened}>{dialog}</Fragment>;
}
