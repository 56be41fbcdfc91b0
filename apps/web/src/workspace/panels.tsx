import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Group, type GroupProps, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { panelSize, prefer, usePreferences, useProjectPreferences, windowKind } from '../shell/preferences.ts';
import { useWorkspace } from './context.ts';
import styles from './workspace.module.css';

export type PanelName = 'samples' | 'side' | 'timeline';

const PANELS = {
  samples: { title: 'Samples', least: 160, most: '35%' },
  side: { title: 'Annotations', least: 290, most: '55%' },
  timeline: { title: 'Timeline', least: 120, most: '70%' },
};

export function foldPanel(name: PanelName, folded = !usePreferences.getState()[name].folded): void {
  const panel = usePreferences.getState()[name];
  if (panel.folded !== folded) prefer({ [name]: { ...panel, folded } });
}

/** `low` is for the timeline, which has a height of its own while classifying. */
function sizeOf(name: PanelName, low: boolean): number {
  return low ? usePreferences.getState().lowTimeline : panelSize(name);
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

interface SizedPanelProps {
  name: PanelName;
  low?: boolean;
  /** Changes when a neighbour is folded or unfolded, which sends a panel back to the size that it started with. */
  neighbours?: boolean;
  children: ReactNode;
}

function SizedPanel({ name, low = false, neighbours, children }: SizedPanelProps): ReactNode {
  const [size] = useState(sizeOf(name, low));
  const panel = usePanelRef();
  const kind = useSyncExternalStore(onResize, windowKind, windowKind);
  useEffect(() => {
    // The group lays itself out again first.
    const request = requestAnimationFrame(() => panel.current?.resize(sizeOf(name, low)));
    return () => cancelAnimationFrame(request);
  }, [panel, name, low, neighbours, kind]);
  const { title, least, most } = PANELS[name];
  return (
    <Panel
      id={name}
      panelRef={panel}
      defaultSize={size}
      minSize={least}
      maxSize={most}
      groupResizeBehavior="preserve-pixel-size"
    >
      <section aria-label={title} className={styles.panel}>
        {children}
      </section>
    </Panel>
  );
}

function rememberSizes(low: boolean): void {
  for (const name of ['samples', 'side', 'timeline'] as const) {
    const size = document.getElementById(name)?.[name === 'timeline' ? 'offsetHeight' : 'offsetWidth'];
    if (size) prefer(name === 'timeline' && low ? { lowTimeline: size } : { [name]: { size, folded: false } });
  }
}

function Handle({ name }: { name: PanelName }): ReactNode {
  return <Separator className={styles.handle} aria-label={`Resize ${PANELS[name].title}`} />;
}

export function Panels(content: Record<PanelName | 'viewer', ReactNode>): ReactNode {
  const samples = usePreferences((panels) => !panels.samples.folded);
  const side = usePreferences((panels) => !panels.side.folded) && Boolean(content.side);
  const timeline = usePreferences((panels) => !panels.timeline.folded) && Boolean(content.timeline);
  const low = useProjectPreferences(useWorkspace().project.name).labelKeys === 'classify';
  // Only a size that the person chose is remembered, not one that a small window forced.
  const resized: GroupProps['onLayoutChanged'] = (_layout, { isUserInteraction }) => {
    if (isUserInteraction) requestAnimationFrame(() => rememberSizes(low));
  };
  return (
    <main className={styles.panels}>
      <Group orientation="vertical" onLayoutChanged={resized}>
        <Panel id="upper" minSize={160}>
          <Group onLayoutChanged={resized}>
            {samples && (
              <SizedPanel name="samples" neighbours={side}>
                {content.samples}
              </SizedPanel>
            )}
            {samples && <Handle name="samples" />}
            <Panel id="viewer" minSize={240}>
              <section aria-label="Player" className={styles.viewer}>
                {content.viewer}
              </section>
            </Panel>
            {side && <Handle name="side" />}
            {side && (
              <SizedPanel name="side" neighbours={samples}>
                {content.side}
              </SizedPanel>
            )}
          </Group>
        </Panel>
        {timeline && <Handle name="timeline" />}
        {timeline && (
          <SizedPanel name="timeline" low={low}>
            {content.timeline}
          </SizedPanel>
        )}
      </Group>
    </main>
  );
}
