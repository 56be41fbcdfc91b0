import {
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
  Radio,
  Volume2,
  VolumeX,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton, Menu, MenuItem, Slider } from '../ui/index.ts';
import type { Playback } from './playback.ts';
import { RATES } from './playback-state.ts';
import { Readout } from './readout.tsx';
import styles from './transport.module.css';
import { usePlaybackState } from './use-playback.ts';

export interface TransportProps {
  playback: Playback;
  /** Further controls, at the far end of the bar. */
  children?: ReactNode;
}

export function Transport({ playback, children }: TransportProps): ReactNode {
  const { playing, rate, volume, muted, live } = usePlaybackState(playback);
  const silent = muted || volume === 0;
  return (
    <fieldset aria-label="Playback" className={styles.transport}>
      <IconButton
        icon={ChevronsLeft}
        label="Back a second"
        data-repeats
        chord="Ctrl+ArrowLeft"
        onClick={() => playback.skip(-1000)}
      />
      <IconButton
        icon={ChevronLeft}
        label="Previous frame"
        data-repeats
        chord="ArrowLeft"
        onClick={() => playback.step(-1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        chord="Space"
        className={styles.play}
        onClick={() => playback.toggle()}
      />
      <IconButton
        icon={ChevronRight}
        label="Next frame"
        data-repeats
        chord="ArrowRight"
        onClick={() => playback.step(1)}
      />
      <IconButton
        icon={ChevronsRight}
        label="Forward a second"
        data-repeats
        chord="Ctrl+ArrowRight"
        onClick={() => playback.skip(1000)}
      />
      <Readout playback={playback} />
      {live && (
        <Button
          variant="ghost"
          icon={Radio}
          className={styles.live}
          data-edge={live === 'edge'}
          onClick={() => playback.goLive()}
        >
          {live === 'edge' ? 'Live' : 'Go live'}
        </Button>
      )}
      <Menu
        align="end"
        trigger={
          <Button variant="ghost" aria-label={`Speed, ${rate}×`} className={styles.rate} data-changed={rate !== 1}>
            {rate}×
          </Button>
        }
      >
        {RATES.map((choice) => (
          <MenuItem key={choice} checked={choice === rate} onSelect={() => playback.setRate(choice)}>
            {choice}×
          </MenuItem>
        ))}
      </Menu>
      <IconButton
        icon={silent ? VolumeX : Volume2}
        label={silent ? 'Turn the sound on' : 'Mute'}
        onClick={() => playback.setSound({ muted: !silent, volume: volume || 1 })}
      />
      <div className={styles.volume}>
        <Slider
          label="Volume"
          value={silent ? 0 : volume}
          max={1}
          step={0.05}
          onChange={(next) => playback.setSound({ volume: next, muted: false })}
        />
      </div>
      {children}
    </fieldset>
  );
}
