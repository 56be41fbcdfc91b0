import { useQuery } from '@tanstack/react-query';
import { Api, BrowserDevice, Outbox, Session } from '@touchline/client';
import { Account, UserError } from '@touchline/model';
import { createContext, type ReactNode, use, useEffect, useMemo, useState } from 'react';
import { signInAddress } from '../shell/addresses.ts';
import { own } from '../shell/base-path.ts';
import { BarePage } from '../shell/page.tsx';
import { remembered } from '../shell/remembered.ts';
import { attempt, Failure, Loading } from '../ui/index.ts';
import { watchUpgrades } from './upgrades.ts';

export interface Visit {
  account: Account;
  api: Api;
  session: Session;
  device: BrowserDevice;
  outbox: Outbox;
}

export const ACCOUNT_QUERY = ['account'];

const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  const visit = use(VisitContext);
  if (!visit) throw new Error('useVisit needs <SignedIn>');
  return visit;
}

export function serverApi(): Api {
  return new Api(location.origin + own(''));
}

export function isSignedOut(error: unknown): boolean {
  return error instanceof UserError && error.kind === 'unauthenticated';
}

function watchBrowser({ session, outbox }: Pick<Visit, 'session' | 'outbox'>): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  addEventListener('online', () => session.reconnect(), { signal });
  addEventListener('offline', () => session.reconnect(), { signal });
  // Another tab has written a comment, or sent one.
  addEventListener('storage', ({ key }) => key?.startsWith('touchline:outbox:') && void outbox.send(), { signal });
  addEventListener('storage', ({ key }) => key?.includes(':unsent:') && session.checkOtherTabs(), { signal });
  // A tab that was frozen in the background has missed those events.
  document.addEventListener('visibilitychange', () => session.checkOtherTabs(), { signal });
  addEventListener('beforeunload', (event) => session.state.kept === 'yes' || event.preventDefault(), { signal });
  return () => stop.abort();
}

function Visiting({ account, children }: { account: Account; children: ReactNode }): ReactNode {
  const [connection] = useState(() => {
    const [api, device] = [serverApi(), new BrowserDevice(account.id)];
    const outbox = new Outbox(api, account.id);
    return {
      api,
      device,
      outbox,
      session: new Session(api, { account: account.id, device, outbox, limits: account.limits }),
    };
  });
  useEffect(() => {
    attempt(() => connection.session.resume());
    return watchBrowser(connection);
  }, [connection]);
  useEffect(() => watchUpgrades(connection.api, connection.session), [connection]);
  const visit = useMemo(() => ({ account, ...connection }), [account, connection]);
  return <VisitContext value={visit}>{children}</VisitContext>;
}

/** Shows its children to a signed-in person, and sends anyone else to sign in. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ACCOUNT_QUERY,
    queryFn: remembered(Account, () => serverApi().account()),
  });
  const signedOut = isSignedOut(error);
  useEffect(() => {
    if (signedOut) location.replace(signInAddress());
  }, [signedOut]);
  if (data) {
    return (
      <Visiting key={data.id} account={data}>
        {children}
      </Visiting>
    );
  }
  return (
    <BarePage>
      {error && !signedOut ? (
        <Failure title="The server does not answer" error={error} onRetry={refetch} />
      ) : (
        <Loading>Opening Touchline…</Loading>
      )}
    </BarePage>
  );
}
