import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { attempt, Button, Failure, Hint, Loading, Row } from '../ui/index.ts';
import styles from './members.module.css';

export interface ListingProps<T> {
  /** In the plural. */
  noun: string;
  query: UseQueryResult<T[]>;
  empty?: string;
  children: (item: T) => ReactNode;
}

export function Listing<T extends { id: string }>({ noun, query, empty, children }: ListingProps<T>): ReactNode {
  const { data, error, refetch } = query;
  if (error) return <Failure title={`${noun} cannot be listed`} error={error} onRetry={refetch} />;
  if (!data) return <Loading>Listing {noun.toLowerCase()}…</Loading>;
  if (data.length === 0) return <Hint>{empty}</Hint>;
  return (
    <ul aria-label={noun} className={styles.list}>
      {data.map((item) => (
        <li key={item.id}>{children(item)}</li>
      ))}
    </ul>
  );
}

export function About({ title, detail }: { title: ReactNode; detail?: ReactNode }): ReactNode {
  return (
    <span className={styles.about}>
      <span>{title}</span>
      {detail && <small>{detail}</small>}
    </span>
  );
}

export interface AskProps {
  /** What will happen. */
  children: ReactNode;
  action: string;
  onYes: () => Promise<unknown>;
  onNo: () => void;
}

/** Asks in place before something that cannot be undone. */
export function Ask({ children, action, onYes, onNo }: AskProps): ReactNode {
  const [busy, setBusy] = useState(false);
  const confirm = (): Promise<unknown> => {
    setBusy(true);
    return onYes().finally(onNo);
  };
  return (
    <Row role="alert">
      <About title={children} />
      <Button autoFocus onClick={onNo}>
        Cancel
      </Button>
      <Button variant="danger" disabled={busy} onClick={() => attempt(confirm)}>
        {action}
      </Button>
    </Row>
  );
}

export interface RevocableProps {
  title: string;
  detail: string;
  /** What revoking it does. */
  effect: string;
  onRevoke: () => Promise<unknown>;
}

export function Revocable({ title, detail, effect, onRevoke }: RevocableProps): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Row>
        <About title={title} detail={detail} />
        {!asking && <Button onClick={() => setAsking(true)}>Revoke…</Button>}
      </Row>
      {asking && (
        <Ask action="Revoke" onYes={onRevoke} onNo={() => setAsking(false)}>
          {effect}
        </Ask>
      )}
    </>
  );
}
