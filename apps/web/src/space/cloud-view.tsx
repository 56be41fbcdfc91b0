import type { Cloud } from '@touchline/media/clouds';
import { type Input, levelEgo, picturePath, placementOf, sensorPose } from '@touchline/model';
import { TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { rowOf } from '../picture/frames.ts';
import { ToolHint } from '../picture/layer.tsx';
import { FEWEST_KEPT, Flipbook, framesOfSequence } from '../player/images/flipbook.ts';
import remarks from '../player/images/image-view.module.css';
import { fileLoader, type Loaded } from '../player/images/load-picture.ts';
import { MediaApi } from '../player/views/media-api.ts';
import { remarkOn } from '../player/views/not-found.tsx';
import type { ViewProps } from '../player/views/view.ts';
import { Button, IconButton, Loading, report } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { cloudReader } from './clouds/reader.ts';
import { type Survey, surveyOf, surveyOfSolids } from './clouds/survey.ts';
import { CloudControls } from './controls.tsx';
import styles from './space.module.css';
import { spaceOf } from './state.ts';
import { SpaceSurface } from './surface.ts';

/** What there is to say about the frame on screen. */
interface Outcome {
  points?: number;
  fault?: string;
}

const NO_WEBGL =
  'This browser has no WebGL, so the points cannot be shown. Cuboids, lists and cameras work without it.';

function outcomeOf(loaded: Loaded<Cloud>, path: string | undefined): Outcome {
  if (loaded === 'none') return { fault: 'The dataset names no cloud for this.' };
  if (loaded instanceof Error) return { fault: remarkOn(loaded) };
  // The cause comes first, since a recording's paths are longer than the note.
  return { points: loaded.count, fault: loaded.warning && `Read in part: ${loaded.warning} (${path})` };
}

/** Labels go by a point's place in the file, so with another number of points they are on the wrong ones. */
function useMismatch(input: Input, points: number | undefined): string | undefined {
  return useSampleValue((sample) => {
    const frame = spaceOf(sample).shown(input.id)?.frame;
    const shapes = frame && points !== undefined ? sample.table.objects.on(frame).flatMap(({ key }) => key.shapes) : [];
    const [labelled] = shapes.flatMap(({ geometry }) =>
      geometry?.type === 'mask' && geometry.height !== points ? geometry.height : [],
    );
    return labelled === undefined
      ? undefined
      : `This frame has labels for ${labelled} points, and its cloud has ${points}.`;
  });
}

/** A cloud, or a sequence of them, with its objects. A frame that is missing is named, and its cuboids stay editable. */
export default function CloudView({ input, url, playback, onMediaChange, onRelink }: ViewProps): ReactNode {
  const sample = useSample();
  const pane = useRef<HTMLDivElement>(null);
  const [still, live] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const book = useRef<Flipbook<Loaded<Cloud>>>(undefined);
  const [outcome, setOutcome] = useState<Outcome>();
  const [hasWebGl, setHasWebGl] = useState(true);
  const [folded, setFolded] = useState(false);
  const mismatch = useMismatch(input, outcome?.points);

  useLayoutEffect(() => {
    if (!still.current || !live.current) return undefined;
    // A canvas whose context has been given up cannot have another, so each surface gets a new one.
    const points = Object.assign(document.createElement('canvas'), { className: styles.points });
    pane.current?.prepend(points);
    const surface = new SpaceSurface(sample, input, { points, still: still.current, live: live.current });
    setHasWebGl(surface.hasWebGl);
    return () => {
      surface.close();
      points.remove();
    };
  }, [sample, input, still, live]);

  const open = useEffectEvent((): (() => void) => {
    const [space, stop] = [spaceOf(sample), new AbortController()];
    const load = fileLoader(input, new MediaApi(url), stop.signal, { read: cloudReader(input.encoding, stop.signal) });
    const numberOf = (frame: number): number | undefined => input.frames && frame;
    let survey: Survey | undefined;
    let rough: Survey | undefined;
    const paint = (frame: number, loaded: Loaded<Cloud>): void => {
      const [ego, pose] = [levelEgo(input, numberOf(frame)), sensorPose(placementOf(input, numberOf(frame)))];
      const placed = loaded === 'none' || loaded instanceof Error ? undefined : { cloud: loaded, pose };
      survey ??= placed && surveyOf(placed, ego);
      const span = rowOf(playback, input, frame).frame;
      rough ??=
        survey ??
        surveyOfSolids(
          sample.table.objects.on(span).flatMap(({ solid }) => solid ?? []),
          ego,
        );
      space.show(input.id, { frame: span, ego, placed, survey: survey ?? rough });
      setOutcome(outcomeOf(loaded, picturePath(input, numberOf(frame))));
    };
    const flipbook = new Flipbook(framesOfSequence(input), {
      load: (frame) => load(numberOf(frame)),
      paint,
      busy: (busy) => pane.current?.setAttribute('aria-busy', String(busy)),
      failed: report,
      kept: () => FEWEST_KEPT,
    });
    book.current = flipbook;
    // The cameras show its points and cuboids even while it is itself out of sight.
    playback.attach(input.id, input.frames ? Object.assign(flipbook, { wakeful: true }) : 'unavailable');
    if (!input.frames) flipbook.show(0);
    return () => {
      stop.abort();
      playback.attach(input.id, undefined);
      flipbook.close();
      space.show(input.id, undefined);
    };
  });
  useEffect(() => open(), [sample, input, url, playback]);
  useEffect(() => onMediaChange(() => book.current?.retry()), [onMediaChange]);

  const fault = outcome?.fault ?? mismatch;
  const words = [fault, !hasWebGl && NO_WEBGL].filter(Boolean).join(' ');
  return (
    <div ref={pane} className={styles.space}>
      <canvas ref={still} data-bodies className={styles.canvas} />
      <canvas ref={live} role="img" aria-label="Objects in the point cloud" className={styles.canvas} />
      {!outcome && (
        <div className={styles.cover}>
          <Loading>Opening…</Loading>
        </div>
      )}
      <CloudControls points={outcome?.points} />
      {words === '' || folded ? <ToolHint input={input} className={styles.hint} /> : null}
      {words !== '' && !folded && (
        <div role="note" className={remarks.remark} data-fault>
          <TriangleAlert aria-hidden />
          <span title={words}>{words}</span>
          {fault && <Button onClick={() => book.current?.retry(() => true)}>Look again</Button>}
          {fault && onRelink && <Button onClick={() => onRelink(input)}>Relink…</Button>}
          <IconButton small icon={X} label="Fold this note away" onClick={() => setFolded(true)} />
        </div>
      )}
      {words !== '' && folded && (
        <div className={styles.folded}>
          <IconButton
            small
            icon={TriangleAlert}
            label="What is wrong with the cloud"
            onClick={() => setFolded(false)}
          />
        </div>
      )}
    </div>
  );
}
