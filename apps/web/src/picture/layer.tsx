import type { Size } from '@touchline/geometry';
import { type Input, isCloud, nameOfTrack } from '@touchline/model';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import type { StageProps } from '../player/index.ts';
import { typeOf } from '../player/views/registry.ts';
import { useProjectPreferences } from '../shell/preferences.ts';
import { ProjectionLayer } from '../space/lazy.tsx';
import { isCalibrated } from '../space/projection.ts';
import { hasCloud } from '../space/state.ts';
import { classes } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { targetOf } from './gestures/target.tsx';
import styles from './picture.module.css';
import { ScaleWarning } from './scale-warning.tsx';
import { blankOf } from './scene.ts';
import { usePictureValue } from './state.ts';
import { Surface } from './surface.ts';
import { toolIn, usesObjects, useTool } from './tools.ts';

/** Says what the tool in the hand is about to do. */
export function ToolHint({ input, className }: { input: Input; className?: string }): ReactNode {
  const sample = useSample();
  useTool();
  const text = usePictureValue(({ row, category }) => {
    if (row.frame.input !== input.id) return '';
    const tool = toolIn(sample);
    const { draws, hint } = isCloud(input) ? { ...tool, ...tool.space } : tool;
    const target = draws && targetOf(sample, row.frame, draws);
    const fresh = draws && `New ${category?.name ?? 'object'}`;
    const what = target ? `Adds to ${nameOfTrack(target, sample.project)}; Esc starts a new object` : fresh;
    return [what, hint].filter(Boolean).join(' · ');
  });
  return text !== '' && <p className={classes(styles.hint, className)}>{text}</p>;
}

function Layer({ input, width, height, blank }: Size & { input: Input; blank: boolean }): ReactNode {
  const sample = useSample();
  const [still, live] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const projected = useSampleValue(hasCloud) && isCalibrated(input);
  useLayoutEffect(() => {
    if (!still.current || !live.current) return undefined;
    return new Surface(sample, input, { still: still.current, live: live.current }, { width, height }, blank).close;
  }, [sample, input, width, height, blank, still, live]);
  return (
    <>
      {projected && <ProjectionLayer input={input} />}
      <canvas ref={still} data-objects className={styles.canvas} />
      <canvas ref={live} role="img" aria-label="Objects in the picture" className={styles.canvas} />
      <ToolHint input={input} />
      {!blank && typeOf(input) === 'video' && <ScaleWarning input={input} width={width} height={height} />}
    </>
  );
}

/** What the stage needs to let people draw, in a project that has objects. */
export function useDrawing(): StageProps['drawing'] {
  const sample = useSample();
  useProjectPreferences(sample.project.name);
  const used = useSampleValue(usesObjects);
  return useMemo(() => {
    if (!used) return undefined;
    return {
      blankSize: (input) => {
        const { size, known } = blankOf(sample, input);
        const { objects } = sample.table;
        const drawnOn = objects.tracks.some(({ id }) => objects.keysOf(id, input.id).length > 0);
        // A video that is missing has much to explain, and keeps its pane for that unless there are objects to show.
        return known || drawnOn || typeOf(input) !== 'video' ? size : undefined;
      },
      layer: (input, shown, blank) => <Layer input={input} {...shown} blank={blank} />,
    };
  }, [sample, used]);
}
