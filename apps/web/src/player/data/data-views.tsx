import type { Input } from '@touchline/model';
import { TriangleAlert } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Button, classes, Failure, Loading } from '../../ui/index.ts';
import shared from '../video/video-view.module.css';
import { Missing } from '../video/ways-to-play.ts';
import { NotFound, remarkOn } from '../views/not-found.tsx';
import type { ViewProps } from '../views/view.ts';
import styles from './data-views.module.css';
import { openFeatures } from './features.ts';
import { openPoses } from './poses.ts';
import type { OpenReel } from './reel.ts';
import { type ReelPhase, useReel } from './use-reel.ts';

/** For an input that has no pane of its own to explain itself in. */
function remarkOf(phase: ReelPhase): string | undefined {
  if (phase.name !== 'failed') return phase.name === 'ready' ? phase.note : undefined;
  return remarkOn(phase.error);
}

function Remark({ children }: { children: string | undefined }): ReactNode {
  if (children === undefined) return null;
  return (
    <p role="note" className={shared.notice}>
      <TriangleAlert aria-hidden /> {children}
    </p>
  );
}

/** A view for an input type that is drawn on a canvas. `noun` is what messages call it. */
export function reelView(noun: string, open: OpenReel): ComponentType<ViewProps> {
  return function ReelView(props: ViewProps): ReactNode {
    const { canvas, phase, retry } = useReel(open, props);
    const { input, onRelink } = props;
    const relink = onRelink && <Button onClick={() => onRelink(input)}>Relink…</Button>;
    return (
      <>
        <canvas
          ref={canvas}
          role="img"
          aria-label={noun}
          aria-busy
          data-zooms
          className={classes(styles.canvas, styles.picture)}
        />
        {phase.name === 'ready' ? (
          <Remark>{phase.note}</Remark>
        ) : (
          <div className={shared.cover}>
            {phase.name === 'loading' ? (
              <Loading>Opening…</Loading>
            ) : phase.error instanceof Missing ? (
              <NotFound noun={noun} missing={phase.error} onRetry={retry}>
                {relink}
              </NotFound>
            ) : (
              <Failure title={`${noun} cannot be shown`} error={phase.error} onRetry={retry}>
                {relink}
              </Failure>
            )}
          </div>
        )}
      </>
    );
  };
}

export function PoseOverlay({ over, ...props }: ViewProps & { over: Input }): ReactNode {
  const { canvas, phase } = useReel(openPoses, props, over);
  return (
    <div className={styles.overlay}>
      <canvas ref={canvas} role="img" aria-label="Poses" aria-busy data-zooms className={styles.canvas} />
      <Remark>{remarkOf(phase)}</Remark>
    </div>
  );
}

export function FeatureStrip({ name, ...props }: ViewProps & { name: string }): ReactNode {
  const { canvas, phase } = useReel(openFeatures, props);
  const remark = remarkOf(phase);
  return (
    <div className={styles.strip}>
      <span title={name}>{name}</span>
      <div>
        <canvas ref={canvas} role="img" aria-label={`Features: ${name}`} aria-busy className={styles.canvas} />
        {remark && (
          <p role="note" title={remark}>
            {remark}
          </p>
        )}
      </div>
    </div>
  );
}
