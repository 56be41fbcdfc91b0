import { SkipBack, SkipForward, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf } from '../marks/describe.ts';
import { IconButton } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import styles from './events.module.css';
import { playReel } from './reel.ts';

export function ReelBadge(): ReactNode {
  const sample = useSample();
  const reel = useSampleValue(({ state }) => state.reel);
  const mark = reel?.clips[reel.index];
  if (!reel || !mark) return null;
  const { clips, index } = reel;
  return (
    <div className={styles.reel}>
      <output aria-label="Reel">
        {nameOf(mark.record, sample.project.taxonomy)} · {index + 1} of {clips.length.toLocaleString('en')}
      </output>
      <IconButton
        small
        icon={SkipBack}
        label="Previous clip"
        onClick={() => playReel(sample, clips, Math.max(index - 1, 0))}
      />
      <IconButton small icon={SkipForward} label="Next clip" onClick={() => playReel(sample, clips, index + 1)} />
      <IconButton
        small
        icon={X}
        label="Leave the reel"
        chord="Escape"
        onClick={() => sample.set({ reel: undefined })}
      />
    </div>
  );
}
