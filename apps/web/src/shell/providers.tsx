'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Tooltip } from 'radix-ui';
import { type ReactNode, useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import { Toaster } from 'sonner';
import { ignoreSecondClicks } from '../ui/double-click.ts';
import { KeptWords } from '../ui/kept-words.tsx';
import { watchKeyboardScope } from '../ui/keyboard-scope.ts';
import { refuseClicksOnSlidRows } from '../ui/sliding-rows.ts';
import { own } from './base-path.ts';
import { usePreferences } from './preferences.ts';
import styles from './shell.module.css';

// The browser's idea of being online says nothing about a server on this computer or this network.
const queries = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
});

function keepShellForOffline(): void {
  // Missing on plain HTTP under any name but localhost.
  if (!('serviceWorker' in navigator) || process.env.NODE_ENV === 'development') return;
  navigator.serviceWorker
    .register(own('/sw.js'))
    .catch((error) => console.warn('A reload will need the server', error));
}

function watchInput(): () => void {
  const stop = new AbortController();
  ignoreSecondClicks(stop.signal);
  refuseClicksOnSlidRows(stop.signal);
  watchKeyboardScope(stop.signal);
  return () => stop.abort();
}

const never = () => (): void => undefined;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const theme = usePreferences((preferences) => preferences.theme);
  // Every page depends on its address and on who is signed in, so none is rendered at build time.
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(watchInput, []);
  useEffect(keepShellForOffline, []);
  return (
    <QueryClientProvider client={queries}>
      <Tooltip.Provider delayDuration={400}>{inBrowser && children}</Tooltip.Provider>
      <KeptWords />
      {/* Far from the top bar, so that no message covers the save state or the avatars. */}
      <Toaster
        theme={theme}
        position="bottom-left"
        offset={8}
        duration={8000}
        toastOptions={{ className: styles.toast }}
      />
    </QueryClientProvider>
  );
}
