import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Loading } from '../ui/index.ts';

export type { Bar } from './bars.tsx';
export { PlotCard, PlotGrid } from './card.tsx';
export type { Series } from './parts.tsx';

/** The plotting library is fetched when the first plot is shown, so the editor never pays for it. */
function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): (props: Props) => ReactNode {
  const Loaded = lazy(async () => ({ default: await load() }));
  return (props) => (
    <Suspense fallback={<Loading>Drawing…</Loading>}>
      <Loaded {...props} />
    </Suspense>
  );
}

export const Bars = onDemand(async () => (await import('./bars.tsx')).Bars);
export const Lines = onDemand(async () => (await import('./lines.tsx')).Lines);
export const Histogram = onDemand(async () => (await import('./histogram.tsx')).Histogram);
