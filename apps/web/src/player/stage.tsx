import type { Size } from '@touchline/geometry';
import { formatUtc, type Input, isCloud, liveRecords, parseUtc, type RecordId } from '@touchline/model';
import { ImageOff, VideoOff } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { attempt, Button, Notice } from '../ui/index.ts';
import { AlignControls } from './align-controls.tsx';
import { changesOf, currentStarts, type Starts } from './alignment.ts';
import { FeatureStrip, PoseOverlay } from './data/data-views.tsx';
import { useLayout } from './layout.ts';
import type { Playback } from './playback.ts';
import styles from './stage.module.css';
import { usePlaybackState } from './use-playback.ts';
import { ViewBar, ViewTab } from './view-bar.tsx';
import { inputName } from './views/input-name.ts';
import { arrange, viewOf } from './views/registry.ts';
import type { ViewProps } from './views/view.ts';

export interface StageProps {
  playback: Playback;
  /** The sample's input records, deleted ones included. Keep the array the same while they are. */
  inputs: readonly Input[];
  /** `/api/v1/projects/{project}/samples/{sample}/inputs/{input}/media` */
  mediaUrl: (input: RecordId) => string;
  onMediaChange: ViewProps['onMediaChange'];
  /** Drawn over the watched view. */
  overlay?: ReactNode;
  /** Drawn in a box that covers exactly a view's picture, without the bars beside it. */
  onPicture?: (input: Input) => ReactNode;
  /** For drawing on the views. */
  drawing?: {
    /** The size of the canvas for an input whose picture cannot be shown, if it is to have one. */
    blankSize: (input: Input) => Size | undefined;
    /** Fills the pane, over the view. It zooms the view by the variables that `stage.module.css` reads. */
    layer: (input: Input, shown: Size, blank: boolean) => ReactNode;
  };
  /** Offered when an input's file is missing. */
  onRelink?: (input: Input) => void;
  /** Given for managers, who may then align views. All the changes are one edit. */
  onAlign?: (changes: readonly { input: RecordId; utcStart: string }[]) => void;
}

/** Views share the room evenly, but a cloud takes most of it, with the other sensors beside it in their order. */
function gridOf(views: readonly Input[]): { columns: string; large?: Input; rows?: number } {
  const large = views.find(isCloud);
  if (!large) return { columns: `repeat(${Math.max(Math.ceil(Math.sqrt(views.length)), 1)}, 1fr)` };
  const beside = views.length > 4 ? 2 : 1;
  const columns = `minmax(0, ${beside + 1.2}fr) repeat(${beside}, minmax(0, 1fr))`;
  return { columns, large, rows: Math.ceil((views.length - 1) / beside) };
}

/** A sample's views, on one clock. It fills its parent. */
export function Stage({
  playback,
  inputs,
  mediaUrl,
  onMediaChange,
  overlay,
  onPicture,
  drawing,
  onRelink,
  onAlign,
}: StageProps): ReactNode {
  const state = usePlaybackState(playback);
  const [starts, setStarts] = useState<Starts>();
  const [sizes, setSizes] = useState<Record<RecordId, Size | 'none'>>({});
  const preferred = useLayout(({ layout }) => layout);
  const layout = starts ? 'mosaic' : preferred;
  const live = useMemo(() => liveRecords(inputs, 'input'), [inputs]);
  const { viewed, poses, video, features, others } = useMemo(() => arrange(live), [live]);
  const propsOf = (input: Input): ViewProps => ({ input, url: mediaUrl(input.id), playback, onMediaChange, onRelink });

  useLayoutEffect(() => {
    const tried = (input: Input): Input => {
      const start = starts?.get(input.id);
      return start === undefined ? input : { ...input, utcStart: formatUtc(start) };
    };
    playback.setInputs(inputs.map(tried));
  }, [playback, inputs, starts]);
  useLayoutEffect(() => playback.setAlone(layout !== 'mosaic'), [playback, layout]);
  useEffect(() => {
    for (const { id } of others) playback.attach(id, 'unavailable');
  }, [playback, others]);
  useEffect(() => () => playback.pause(), [playback]);

  const beginAligning = (): void => {
    playback.pause();
    setStarts(currentStarts(playback, (id) => parseUtc(live.find((input) => input.id === id)?.utcStart ?? '')));
  };
  const save = (chosen: Starts): void => {
    onAlign?.(changesOf(chosen));
    setStarts(undefined);
  };
  const watched = viewed.find((input) => input.id === state.watched) ?? viewed[0];
  const mosaic = layout === 'mosaic' && viewed.length > 1;
  const grid = gridOf(mosaic ? viewed : []);
  return (
    <section aria-label="Views" className={styles.stage}>
      {starts ? (
        <div className={styles.bar}>
          <span className={styles.hint}>Step each view until it shows the same moment as the outlined one.</span>
          <Button variant="ghost" onClick={() => setStarts(undefined)}>
            Cancel
          </Button>
          <Button variant="primary" onClick={() => attempt(() => save(starts))}>
            Save alignment
          </Button>
        </div>
      ) : (
        (viewed.length > 1 || others.length > 0) && (
          <ViewBar
            playback={playback}
            layout={layout}
            viewed={viewed}
            others={others}
            onAlign={onAlign && beginAligning}
          />
        )
      )}
      <div className={styles.panes} style={{ gridTemplateColumns: grid.columns }}>
        {viewed.map((input) => {
          const View = viewOf(input);
          const name = inputName(input, viewed);
          const reported = sizes[input.id];
          const size = reported === 'none' ? drawing?.blankSize(input) : reported;
          const shape = size && size.width / size.height;
          const onSize: ViewProps['onSize'] = (now) => {
            // An element that is being emptied reports a picture of no size.
            if (now?.width === 0) return;
            setSizes((all) => (!now && all[input.id] === 'none' ? all : { ...all, [input.id]: now ?? 'none' }));
          };
          return (
            <section
              key={input.id}
              aria-label={name}
              className={styles.pane}
              style={input === grid.large ? { gridArea: `1 / 1 / span ${grid.rows}` } : undefined}
              hidden={!mosaic && input !== watched}
              data-outlined={mosaic && input === watched}
            >
              {mosaic && <ViewTab playback={playback} input={input} name={name} />}
              <div
                data-pane
                className={styles.picture}
                onPointerDown={() => mosaic && (drawing ? size : playback.source(input.id)) && playback.watch(input.id)}
              >
                {View && <View key={input.path} {...propsOf(input)} drawnOn={Boolean(drawing)} onSize={onSize} />}
                {input === video && poses.map((one) => <PoseOverlay key={one.id} over={input} {...propsOf(one)} />)}
                {size && drawing?.layer(input, size, reported === 'none')}
                {state.inputs.some(({ id, status }) => id === input.id && status === 'outside') && (
                  <div className={styles.outside}>
                    <Notice icon={ImageOff} title="No picture at this time" />
                  </div>
                )}
                {input === watched && <div className={styles.overlay}>{overlay}</div>}
                {onPicture && shape && (
                  <div className={styles.fitted}>
                    <div data-picture style={{ '--shape': shape }}>
                      {onPicture(input)}
                    </div>
                  </div>
                )}
              </div>
              {starts && (
                <AlignControls
                  playback={playback}
                  input={input.id}
                  reference={input === watched}
                  starts={starts}
                  onChange={setStarts}
                />
              )}
            </section>
          );
        })}
        {viewed.length === 0 && (
          <div className={styles.picture}>
            <Notice icon={VideoOff} title="Nothing to watch">
              This sample has no input that can be shown. The clock still runs, so its annotations can be edited.
            </Notice>
            <div className={styles.overlay}>{overlay}</div>
          </div>
        )}
      </div>
      {features.map((one) => (
        <FeatureStrip key={one.id} name={inputName(one, features)} {...propsOf(one)} />
      ))}
    </section>
  );
}
