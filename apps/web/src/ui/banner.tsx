import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notice.module.css';

export interface BannerProps {
  icon: LucideIcon;
  /** Its accessible name. */
  label: string;
  text: string;
  /** Buttons. */
  children?: ReactNode;
}

/** Says, across the whole window, that the workspace is in an unusual state. */
export function Banner({ icon: Icon, label, text, children }: BannerProps): ReactNode {
  return (
    <section aria-label={label} className={styles.banner}>
      <Icon aria-hidden />
      <p>{text}</p>
      {children}
    </section>
  );
}
