import type { CopyKind, CopyStatus } from '@touchline/media';
import { isUrl, type Millis } from '@touchline/model';
import { Clapperboard, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { attempt, Button, classes, Failure, Loading, Notice, Spinner } from '../../ui/index.ts';
import { MediaApi } from '../views/media-api.ts';
import { NotFound } from '../views/not-found.tsx';
import type { ViewProps } from '../views/view.ts';
import { Unplayable } from './feed.ts';
import type { Progress } from './seeker.ts';
import { openVideoSource, type VideoHost } from './video-source.ts';
import styles from './video-view.module.css';
import { Missing, type Opening, waysToPlay } from './ways-to-play.ts';

type Phase =
  | { name: 'loading' }
  | { name: 'copying'; kind: CopyKind; status: CopyStatus }
  | { name: 'ready'; notice: string | undefined }
  | { name: 'failed'; error: unknown };

async function firstThatPlays(opening: Opening, host: Omit<VideoHost, 'signal'>): ReturnType<typeof openVideoSource> {
  let refusal: unknown;
  for await (const open of waysToPlay(opening)) {
    opening.signal.throwIfAborted();
    const trial = new AbortController();
    opening.signal.addEventListener('abort', () => trial.abort());
    try {
      return await openVideoSource(open, { ...host, signal: trial.signal });
    } catch (error) {
      trial.abort();
      if (!(error instanceof Unplayable)) throw error;
      refusal = error;
    }
  }
  throw refusal;
}

export function VideoView({ input, url, playback, onMediaChange, onRelink, onSize }: ViewProps): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const api = useMemo(() => new MediaApi(url), [url]);
  const [phase, setPhase] = useState<Phase>({ name: 'loading' });
  const [trial, setTrial] = useState({ proxy: false });

  // The source's size, and not the element's, which may hold a smaller copy.
  const reportSize = (): void => {
    const size = playback.source(input.id)?.size;
    if (size) onSize?.(size);
  };

  const open = useEffectEvent((api: MediaApi, proxy: boolean): (() => void) | undefined => {
    if (!video.current || !canvas.current) return undefined;
    const picture = canvas.current;
    const stop = new AbortController();
    const { signal } = stop;
    const failed = (error: unknown): void => {
      if (signal.aborted) return;
      stop.abort();
      playback.attach(input.id, 'unavailable');
      onSize?.(undefined);
      setPhase({ name: 'failed', error });
    };
    const copying = (kind: CopyKind, status: CopyStatus): void => {
      if (signal.aborted) return;
      // It may take an hour, and the rest of the sample should not wait.
      playback.attach(input.id, 'unavailable');
      setPhase({ name: 'copying', kind, status });
    };
    const progress = (now: Progress): void => {
      if (picture.dataset.progress === now) return;
      picture.dataset.progress = now;
      picture.ariaBusy = String(now === 'on-the-way');
    };
    const changed = (): void => playback.attach(input.id, playback.source(input.id));
    const painted = (time: Millis): void => playback.onScreen.set(input.id, { time, canvas: picture });
    setPhase({ name: 'loading' });
    progress('on-the-way');
    firstThatPlays(
      { input, api, signal, proxy, copying },
      { video: video.current, canvas: picture, progress, painted, failed, changed },
    ).then((source) => {
      if (signal.aborted) return;
      playback.attach(input.id, source);
      reportSize();
      setPhase({ name: 'ready', notice: source.notice });
    }, failed);
    return () => {
      stop.abort();
      playback.attach(input.id, undefined);
      playback.onScreen.set(input.id, undefined);
    };
  });
  useEffect(() => open(api, trial.proxy), [api, trial, playback]);
  useEffect(
    () => (phase.name === 'failed' ? onMediaChange(() => setTrial({ proxy: false })) : undefined),
    [phase, onMediaChange],
  );

  const relink = onRelink && <Button onClick={() => onRelink(input)}>Relink…</Button>;
  const retry = (): void => setTrial({ proxy: false });
  return (
    <div className={styles.view} data-phase={phase.name}>
      {/* biome-ignore lint/a11y/useMediaCaption: captions are annotations here, drawn by the overlay */}
      <video
        ref={video}
        preload="auto"
        playsInline
        disablePictureInPicture
        disableRemotePlayback
        tabIndex={-1}
        onResize={() => phase.name === 'ready' && reportSize()}
      />
      <canvas ref={canvas} role="img" aria-label="Video picture" data-zooms />
      <span className={styles.waiting}>
        <Spinner />
      </span>
      <p role="note" className={classes(styles.notice, styles.missed)}>
        <TriangleAlert aria-hidden /> This browser could not show this very frame.
      </p>
      {phase.name === 'ready' ? (
        phase.notice && (
          <p role="note" className={styles.notice}>
            <TriangleAlert aria-hidden /> {phase.notice}
          </p>
        )
      ) : (
        <div className={styles.cover}>
          {phase.name === 'loading' && <Loading>Opening the video…</Loading>}
          {phase.name === 'copying' && (
            <Copying {...phase} onCancel={() => attempt(() => api.copy('DELETE', phase.kind))} />
          )}
          {phase.name === 'failed' &&
            (phase.error instanceof Missing ? (
              <NotFound noun="Video" missing={phase.error} onRetry={retry}>
                {relink}
              </NotFound>
            ) : (
              <Failure title="This video cannot be played" error={phase.error} onRetry={retry}>
                {phase.error instanceof Unplayable && !trial.proxy && !isUrl(input.path ?? '') && (
                  <Button onClick={() => setTrial({ proxy: true })}>Make a playable copy</Button>
                )}
                {relink}
              </Failure>
            ))}
        </div>
      )}
    </div>
  );
}

function Copying({ kind, status, onCancel }: { kind: CopyKind; status: CopyStatus; onCancel: () => void }): ReactNode {
  return (
    <Notice icon={Clapperboard} title="Making a playable copy" action={<Button onClick={onCancel}>Cancel</Button>}>
      This browser cannot play the file’s {kind === 'remux' ? 'container' : 'format'}. The original stays as it is.
      <progress className={styles.progress} aria-label="Playable copy" value={status.progress} />
      {status.state === 'queued'
        ? 'Waiting for another video'
        : status.progress !== undefined && `${Math.floor(status.progress * 100)}%`}
    </Notice>
  );
}
