import { formatTime, parseTime, quote, UserError } from '@touchline/model';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { InlineField, Tooltip } from '../ui/index.ts';
import type { Playback } from './playback.ts';
import styles from './transport.module.css';
import { usePlaybackState } from './use-playback.ts';

interface ReadingProps {
  playback: Playback;
  label: string;
  className: string | undefined;
  read: (playback: Playback) => string;
  go: (playback: Playback, text: string) => void;
}

/** A figure that follows the playhead without rendering, and can be clicked to type another. */
function Reading({ playback, label, className, read, go }: ReadingProps): ReactNode {
  const figure = useRef<HTMLSpanElement>(null);
  const [typing, setTyping] = useState<string>();
  const state = usePlaybackState(playback);
  useLayoutEffect(() => {
    const write = (): void => figure.current?.replaceChildren(read(playback));
    write();
    return playback.onFrame(write);
  }, [playback, read, typing, state]);
  if (typing !== undefined) {
    return (
      <InlineField
        autoFocus
        label={label}
        className={styles.typing}
        value={typing}
        onCommit={(text) => go(playback, text)}
        onDone={() => setTyping(undefined)}
      />
    );
  }
  return (
    <Tooltip label={label}>
      <button type="button" className={className} onClick={() => setTyping(read(playback))}>
        <span className="sr-only">{label}, now </span>
        <span ref={figure} />
      </button>
    </Tooltip>
  );
}

const readTime = (playback: Playback): string => formatTime(playback.position);
const readFrame = (playback: Playback): string => String(playback.frame);

function goToTime(playback: Playback, text: string): void {
  const position = parseTime(text);
  if (position === undefined) throw new UserError('invalid', `${quote(text)} is not a time; write it like 12:04.360`);
  const end = playback.furthestEnd;
  if (position > end)
    throw new UserError('invalid', `${formatTime(position)} is outside this sample, which ends at ${formatTime(end)}`);
  playback.goTo(position);
}

function goToFrame(playback: Playback, text: string): void {
  if (!/^\s*\d+\s*$/.test(text))
    throw new UserError('invalid', `${quote(text)} is not a frame; write its number, like 18109`);
  playback.seekFrame(Number(text));
}

export function Readout({ playback }: { playback: Playback }): ReactNode {
  const { extent, live } = usePlaybackState(playback);
  return (
    <div className={styles.readout}>
      <Reading playback={playback} label="Go to time" className={styles.time} read={readTime} go={goToTime} />
      {!live && <span className={styles.length}>/ {formatTime(extent.end)}</span>}
      <Reading playback={playback} label="Go to frame" className={styles.frame} read={readFrame} go={goToFrame} />
    </div>
  );
}
