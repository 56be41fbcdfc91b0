import { SEQUENCE_TYPE } from '@touchline/model';
import { ImageOff, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Button, Failure, IconButton, Loading, report } from '../../ui/index.ts';
import shared from '../video/video-view.module.css';
import { Missing } from '../video/ways-to-play.ts';
import { MediaApi } from '../views/media-api.ts';
import { NotFound, remarkOn } from '../views/not-found.tsx';
import type { ViewProps } from '../views/view.ts';
import { framesOfSequence } from './flipbook.ts';
import styles from './image-view.module.css';
import { type Picture, pictureLoader } from './load-picture.ts';
import { PictureBook } from './picture-book.ts';

type Phase = 'loading' | 'ready' | 'none' | Error;

/** A still, or a sequence of pictures. A frame that is missing is named, and the others play. */
export function ImageView({ input, url, playback, drawnOn, onSize, onMediaChange, onRelink }: ViewProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const book = useRef<PictureBook>(undefined);
  const [phase, setPhase] = useState<Phase>('loading');
  const [folded, setFolded] = useState(false);
  const isSequence = input.type === SEQUENCE_TYPE;

  const open = useEffectEvent((): (() => void) | undefined => {
    const element = canvas.current;
    if (!element) return undefined;
    const stop = new AbortController();
    const load = pictureLoader(input, new MediaApi(url), stop.signal);
    const frames = framesOfSequence(input);
    let sized = false;
    const paint = (frame: number, picture: Picture): void => {
      const found = picture instanceof ImageBitmap;
      const { width, height } = found ? picture : element;
      if (found && (!sized || width !== element.width || height !== element.height)) {
        Object.assign(element, { width, height });
        onSize?.({ width, height });
      }
      if (!found && !sized) onSize?.(undefined);
      sized ||= found;
      const context = element.getContext('2d');
      context?.clearRect(0, 0, width, height);
      if (found) context?.drawImage(picture, 0, 0);
      const words = found ? `${width} by ${height} pixels` : 'No picture';
      element.setAttribute('aria-description', isSequence ? `Frame ${frame}: ${words}` : words);
      playback.onScreen.set(input.id, { time: frames.timeOf(frame), canvas: found ? element : undefined });
      setPhase(found ? 'ready' : picture);
    };
    const flipbook = new PictureBook(frames, {
      load: (frame) => load(isSequence ? frame : undefined),
      paint,
      busy: (busy) => {
        if (element.ariaBusy !== String(busy)) element.ariaBusy = String(busy);
      },
      failed: report,
    });
    book.current = flipbook;
    // A still is there at every moment, so it has no say in the clock.
    playback.attach(input.id, isSequence ? flipbook : 'unavailable');
    if (!isSequence) flipbook.show(0);
    return () => {
      stop.abort();
      playback.attach(input.id, undefined);
      flipbook.close();
      playback.onScreen.set(input.id, undefined);
    };
  });
  useEffect(() => open(), [input, url, playback]);
  useEffect(() => onMediaChange(() => book.current?.retry()), [onMediaChange]);

  const retry = (): void => book.current?.retry();
  const relink = onRelink && <Button onClick={() => onRelink(input)}>Relink…</Button>;
  const explain = (): ReactNode => {
    if (phase === 'ready') return null;
    if (phase !== 'loading' && (isSequence || drawnOn || phase === 'none')) {
      const words = phase === 'none' ? 'The dataset names no picture for this.' : remarkOn(phase);
      if (folded) {
        return (
          <div className={styles.folded}>
            <IconButton small icon={ImageOff} label="Why there is no picture" onClick={() => setFolded(false)} />
          </div>
        );
      }
      return (
        <div role="note" className={styles.remark} data-fault={phase !== 'none'}>
          <ImageOff aria-hidden />
          <span title={words}>{words}</span>
          {phase !== 'none' && <Button onClick={retry}>Look again</Button>}
          {!(isSequence && phase === 'none') && relink}
          <IconButton small icon={X} label="Fold this note away" onClick={() => setFolded(true)} />
        </div>
      );
    }
    return (
      <div className={shared.cover}>
        {phase === 'loading' ? (
          <Loading>Opening…</Loading>
        ) : phase instanceof Missing ? (
          <NotFound noun="Picture" missing={phase} onRetry={retry}>
            {relink}
          </NotFound>
        ) : (
          <Failure title="Picture cannot be shown" error={phase} onRetry={retry}>
            {relink}
          </Failure>
        )}
      </div>
    );
  };
  return (
    <>
      <canvas ref={canvas} role="img" aria-label="Picture" aria-busy data-zooms className={styles.canvas} />
      {explain()}
    </>
  );
}
