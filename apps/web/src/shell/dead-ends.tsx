import { MapPinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Failure, LinkButton, Notice } from '../ui/index.ts';
import { own } from './base-path.ts';
import { BarePage } from './page.tsx';

export function HomeButton(): ReactNode {
  return <LinkButton href={own('/')}>Your projects</LinkButton>;
}

export function NotFoundPage(): ReactNode {
  return (
    <BarePage>
      <Notice icon={MapPinOff} title="There is no page at this address" action={<HomeButton />}>
        The link may have been cut short.
      </Notice>
    </BarePage>
  );
}

export function CrashPage({ error }: { error: unknown }): ReactNode {
  return (
    <BarePage>
      <Failure title="This page stopped working" error={error} onRetry={() => location.reload()}>
        <HomeButton />
      </Failure>
    </BarePage>
  );
}
