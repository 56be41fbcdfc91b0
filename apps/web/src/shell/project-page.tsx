import { type ComponentType, type ReactNode, useMemo } from 'react';
import { SignedIn } from '../account/signed-in.tsx';
import { readPlace } from './addresses.ts';
import { NotFoundPage } from './dead-ends.tsx';

/** A page about the project that the address names, for someone who is signed in. */
export function ProjectPage({ view: View }: { view: ComponentType<{ project: string }> }): ReactNode {
  const project = useMemo(() => readPlace(location.search)?.project, []);
  if (project === undefined) return <NotFoundPage />;
  return (
    <SignedIn>
      <View project={project} />
    </SignedIn>
  );
}
