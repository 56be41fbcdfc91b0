import type { ReactNode } from 'react';
import { own } from './base-path.ts';
import styles from './shell.module.css';

function Brand(): ReactNode {
  return (
    <a className={styles.brand} href={own('/')}>
      Touchline
    </a>
  );
}

export function TopBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className={styles.top}>
      <Brand />
      {children}
    </header>
  );
}

/** A page that is one notice: loading, or a dead end. */
export function BarePage({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className={styles.bare}>
      <h1 className="sr-only">Touchline</h1>
      {children}
    </main>
  );
}

/** A page that is one small form. */
export function CardPage({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <main className={styles.bare}>
      <Brand />
      <div className={styles.card}>
        <header>
          <h1>{title}</h1>
          {lead && <p>{lead}</p>}
        </header>
        {children}
      </div>
    </main>
  );
}
