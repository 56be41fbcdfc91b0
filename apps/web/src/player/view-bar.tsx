import type { Input } from '@touchline/model';
import { ChevronDown, Crosshair, LayoutGrid, PanelTop, Square, Volume2, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton, Menu, MenuItem } from '../ui/index.ts';
import { type Layout, useLayout } from './layout.ts';
import type { Playback } from './playback.ts';
import styles from './stage.module.css';
import { usePlaybackState } from './use-playback.ts';
import { inputName } from './views/input-name.ts';
import { typeOf } from './views/registry.ts';

const LAYOUTS = [
  { layout: 'mosaic', icon: LayoutGrid, label: 'All views' },
  { layout: 'tabs', icon: PanelTop, label: 'Views as tabs' },
  { layout: 'single', icon: Square, label: 'One view' },
] as const;

/** A view's name, which makes it the watched one, and its sound. */
export function ViewTab({ playback, input, name }: { playback: Playback; input: Input; name: string }): ReactNode {
  const { watched, inputs } = usePlaybackState(playback);
  const audible = inputs.some(({ id, audible }) => id === input.id && audible);
  return (
    <div className={styles.tab}>
      <Button
        variant="ghost"
        aria-pressed={watched === input.id}
        title={input.path}
        onClick={() => playback.watch(input.id)}
      >
        <span>{name}</span>
      </Button>
      {playback.source(input.id)?.setVolume && (
        <IconButton
          small
          icon={audible ? Volume2 : VolumeX}
          label={`${audible ? 'Silence' : 'Hear'} ${name}`}
          onClick={() => playback.setAudible(input.id, !audible)}
        />
      )}
    </div>
  );
}

interface ViewBarProps {
  playback: Playback;
  layout: Layout;
  viewed: readonly Input[];
  /** Inputs of a type that has no view. */
  others: readonly Input[];
  onAlign: (() => void) | undefined;
}

export function ViewBar({ playback, layout, viewed, others, onAlign }: ViewBarProps): ReactNode {
  const { watched } = usePlaybackState(playback);
  const current = viewed.find((input) => input.id === watched);
  const several = viewed.length > 1;
  return (
    <div className={styles.bar}>
      <div className={styles.tabs}>
        {several && layout === 'mosaic' && <span className={styles.hint}>{viewed.length} views</span>}
        {several &&
          layout === 'tabs' &&
          viewed.map((input) => (
            <ViewTab key={input.id} playback={playback} input={input} name={inputName(input, viewed)} />
          ))}
        {several && layout === 'single' && (
          <Menu
            trigger={
              <Button variant="ghost">
                {current ? inputName(current, viewed) : 'Choose a view'} <ChevronDown aria-hidden />
              </Button>
            }
          >
            {viewed.map((input) => (
              <MenuItem key={input.id} checked={input === current} onSelect={() => playback.watch(input.id)}>
                {inputName(input, viewed)}
              </MenuItem>
            ))}
          </Menu>
        )}
        {others.map((input) => (
          <span
            key={input.id}
            className={styles.other}
            title={`${input.path ?? ''} is kept, but there is no view for its type`}
          >
            {typeOf(input)}: {inputName(input, others)}
          </span>
        ))}
      </div>
      {several && onAlign && <IconButton small icon={Crosshair} label="Align views" onClick={onAlign} />}
      {several &&
        LAYOUTS.map((choice) => (
          <IconButton
            key={choice.layout}
            small
            icon={choice.icon}
            label={choice.label}
            pressed={layout === choice.layout}
            onClick={() => useLayout.setState({ layout: choice.layout })}
          />
        ))}
    </div>
  );
}
