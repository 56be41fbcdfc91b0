import '@fontsource-variable/inter/index.css';
import '../ui/tokens.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Providers } from '../shell/providers.tsx';

export const metadata: Metadata = { title: 'Touchline', description: 'Annotate video together, live.' };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <noscript>Touchline needs JavaScript.</noscript>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
