import { formatUtc, parseUtc, quote, type RecordId, UserError } from '@touchline/model';
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, InlineField } from '../ui/index.ts';
import { redate, type Starts, slide } from './alignment.ts';
import type { Playback } from './playback.ts';
import styles from './stage.module.css';

const SLIDES = [
  { icon: ChevronsLeft, label: 'This view a second back', by: { ms: -1000 } },
  { icon: ChevronLeft, label: 'This view a frame back', by: { frames: -1 } },
  { icon: ChevronRight, label: 'This view a frame on', by: { frames: 1 } },
  { icon: ChevronsRight, label: 'This view a second on', by: { ms: 1000 } },
];

interface AlignControlsProps {
  playback: Playback;
  input: RecordId;
  /** The watched view stays put, and the others are matched to it. */
  reference: boolean;
  starts: Starts;
  onChange: (starts: Starts) => void;
}

export function AlignControls({ playback, input, reference, starts, onChange }: AlignControlsProps): ReactNode {
  const start = starts.get(input);
  if (start === undefined) return null;
  const typed = (text: string): void => {
    const instant = parseUtc(text);
    if (instant === undefined)
      throw new UserError('invalid', `${quote(text)} is not a date and time; write it like 2026-05-30 19:00:04.320`);
    onChange(reference ? redate(starts, input, instant) : new Map(starts).set(input, instant));
  };
  return (
    <div className={styles.align}>
      {!reference &&
        SLIDES.map(({ icon, label, by }) => (
          <IconButton
            key={label}
            data-repeats
            small
            icon={icon}
            label={label}
            onClick={() => onChange(slide(playback, starts, input, by))}
          />
        ))}
      <span aria-hidden>Starts</span>
      <InlineField label="UTC time of its first picture" value={formatUtc(start).slice(0, -3)} onCommit={typed} />
    </div>
  );
}
