import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import { classes } from './classes.ts';
import styles from './dialog.module.css';
import { leaveField } from './keyboard-scope.ts';

export interface DialogProps {
  title: string;
  description?: ReactNode;
  width?: number;
  /** No heading and no padding, near the top of the window: for a palette. */
  bare?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Focus starts on the element with `autoFocus`, else on the dialog. */
export function Dialog({ title, description, width = 440, bare, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    // What was chosen in the dialog may have sent the focus somewhere already.
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  // Without this Radix would focus the first control and select its text, where a stray key would replace it.
  const focusDialog = (event: Event): void => {
    event.preventDefault();
    if (!(event.target instanceof HTMLElement)) return;
    // Over another dialog `autoFocus` is of no use, since that one takes the focus back.
    (event.target.querySelector<HTMLElement>('[data-autofocus]') ?? event.target).focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={classes(styles.scrim, bare && styles.clear)} />
        <Radix.Content
          className={classes(styles.dialog, bare && styles.bare)}
          style={{ width }}
          onPointerDownOutside={leaveField}
          onOpenAutoFocus={focusDialog}
          onCloseAutoFocus={restoreFocus}
          {...(description === undefined && { 'aria-describedby': undefined })}
        >
          <Radix.Title className={bare ? 'sr-only' : styles.title}>{title}</Radix.Title>
          {description && <Radix.Description className={styles.description}>{description}</Radix.Description>}
          {children}
          {!bare && <Button variant="ghost" icon={X} aria-label="Close" className={styles.close} onClick={onClose} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** A dialog's buttons, at its foot. */
export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}
