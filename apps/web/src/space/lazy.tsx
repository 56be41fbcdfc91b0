import { type ComponentProps, lazy, type ReactNode, Suspense } from 'react';
import type { ViewProps } from '../player/views/view.ts';
import { Loading } from '../ui/index.ts';

/* three.js, and all else that draws in space, is fetched when a sample first has a cloud. */

const View = lazy(() => import('./cloud-view.tsx'));
const Layer = lazy(() => import('./projection-layer.tsx'));

export function CloudView(props: ViewProps): ReactNode {
  return (
    <Suspense fallback={<Loading>Opening…</Loading>}>
      <View {...props} />
    </Suspense>
  );
}

export function ProjectionLayer(props: ComponentProps<typeof Layer>): ReactNode {
  return (
    <Suspense>
      <Layer {...props} />
    </Suspense>
  );
}
