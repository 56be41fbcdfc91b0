import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { own } from '../shell/base-path.ts';
import { BarePage } from '../shell/page.tsx';
import { isUnreachable } from '../shell/remembered.ts';
import { Failure, LinkButton, Loading } from '../ui/index.ts';

export interface LinkPageProps<T> {
  noun: string;
  read: (token: string) => Promise<T>;
  children: (found: T) => ReactNode;
}

/** A page that a secret link leads to. The token is in the fragment, which a browser does not send with the page's address. */
export function LinkPage<T>({ noun, read, children }: LinkPageProps<T>): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: [noun],
    queryFn: (): Promise<T> => {
      const token = location.hash.slice(1);
      if (token === '') throw new Error('The link has lost its ending. Ask for it again, and copy all of it.');
      return read(token);
    },
  });
  useEffect(() => {
    // Pasting another link into this tab changes only the fragment.
    const reload = (): void => location.reload();
    addEventListener('hashchange', reload);
    return () => removeEventListener('hashchange', reload);
  }, []);
  if (data !== undefined) return children(data);
  return (
    <BarePage>
      {error ? (
        <Failure
          title={`This ${noun} cannot be opened`}
          error={error}
          onRetry={isUnreachable(error) ? refetch : undefined}
        >
          <LinkButton href={own('/signin/')}>Sign in</LinkButton>
        </Failure>
      ) : (
        <Loading>Opening the {noun}…</Loading>
      )}
    </BarePage>
  );
}
