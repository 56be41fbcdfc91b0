import { type ReactNode, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { prefer, usePreferences } from '../shell/preferences.ts';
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

function SizedPanel({ name, children }: { name: PanelName; children: ReactNode }): ReactNode {
  const [size] = useState(usePreferences.getState()[name].size);
  const { title, least, most } = PANELS[name];
  return (
    <Panel id={name} defaultSize={size} minSize={least} maxSize={most} groupResizeBehavior="preserve-pixel-size">
      <section aria-label={title} className={styles.panel}>
        {children}
      </section>
    </Panel>
  );
}

/** Only a size that the person chose is remembered, not one that a small window forced. */
function rememberSizes(_layout: unknown, { isUserInteraction }: { isUserInteraction: boolean }): void {
  if (!isUserInteraction) return;
  requestAnimationFrame(() => {
    for (const name of ['samples', 'side', 'timeline'] as const) {
      const size = document.getElementById(name)?.[name === 'timeline' ? 'offsetHeight' : 'offsetWidth'];
      if (size) prefer({ [name]: { size, folded: false } });
    }
  });
}

function Handle({ name }: { name: PanelName }): ReactNode {
  return <Separator className={styles.handle} aria-label={`Resize ${PANELS[name].title}`} />;
}

export function Panels(content: Record<PanelName | 'viewer', ReactNode>): ReactNode {
  const samples = usePreferences((panels) => !panels.samples.folded);
  const side = usePreferences((panels) => !panels.side.folded) && Boolean(content.side);
  const timeline = usePreferences((panels) => !panels.timeline.folded) && Boolean(content.timeline);
  return (
    <main className={styles.panels}>
      <Group orientation="vertical" onLayoutChanged={rememberSizes}>
        <Panel id="upper" minSize={160}>
          <Group onLayoutChanged={rememberSizes}>
            {samples && <SizedPanel name="samples">{content.samples}</SizedPanel>}
            {samples && <Handle name="samples" />}
            <Panel id="viewer" minSize={240}>
              <section aria-label="Player" className={styles.viewer}>
                {content.viewer}
              </section>
            </Panel>
            {side && <Handle name="side" />}
            {side && <SizedPanel name="side">{content.side}</SizedPanel>}
          </Group>
        </Panel>
        {timeline && <Handle name="timeline" />}
        {timeline && <SizedPanel name="timeline">{content.timeline}</SizedPanel>}
      </Group>
    </main>
  );
}
