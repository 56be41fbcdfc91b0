import { isCloud } from '@touchline/model';
import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { Swatch } from '../marks/swatch.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { useWatch } from '../shell/watch.ts';
import { Checkbox, Fill, IconButton, Popover, Slider } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import {
  chooseCategory,
  copyForward,
  fitPicture,
  hide,
  LARGEST_BRUSH,
  lock,
  protectMasks,
  TOOL_ACTIONS,
} from './actions.tsx';
import { handOf } from './hand.ts';
import styles from './picture.module.css';
import { usePictureValue } from './state.ts';
import { toolIn, useTool } from './tools.ts';

const SETTINGS = [
  { name: 'brushSize', label: 'Brush size', min: 1, max: LARGEST_BRUSH, unit: ' px' },
  { name: 'floodTolerance', label: 'Flood tolerance', min: 0, max: 100, unit: '%' },
  { name: 'objectOpacity', label: 'Opacity', min: 0, max: 100, unit: '%' },
] as const;

function Options(): ReactNode {
  const preferences = usePreferences();
  return (
    <>
      {SETTINGS.map(({ name, unit, ...range }) => (
        <div key={name} className={styles.setting}>
          <span>{range.label}</span>
          <Slider {...range} step={1} value={preferences[name]} onChange={(value) => prefer({ [name]: value })} />
          <output>
            {preferences[name]}
            {unit}
          </output>
        </div>
      ))}
      <Checkbox checked={preferences.objectNames} onChange={({ target }) => prefer({ objectNames: target.checked })}>
        Show the names of objects
      </Checkbox>
    </>
  );
}

function Zoom(): ReactNode {
  const hand = handOf(useSample());
  usePictureValue(({ input }) => input);
  const percent = useWatch(hand.zoomed, () => Math.round(hand.camera().scale[0] * 100));
  return (
    <ActionButton
      action={fitPicture}
      variant="ghost"
      aria-label={percent > 0 ? `Fit the picture, now at ${percent}%` : 'Fit the picture'}
      className={styles.zoom}
    >
      {percent > 0 ? `${percent}%` : 'Fit'}
    </ActionButton>
  );
}

export function Toolbar(): ReactNode {
  const sample = useSample();
  useTool();
  const category = usePictureValue((picture) => picture.category);
  const hidden = usePictureValue((picture) => picture.hidden.size > 0);
  const locked = usePictureValue((picture) => picture.locked.size > 0);
  const cloud = usePictureValue(({ input }) => isCloud(input));
  const protecting = usePreferences((preferences) => preferences.protectMasks);
  return (
    <fieldset aria-label="Drawing tools" className={styles.toolbar}>
      {TOOL_ACTIONS.map(({ tool, action }) => {
        const { title, icon } = cloud ? { ...tool, ...tool.space } : tool;
        return (
          <ActionIcon key={tool.title} action={action} label={title} icon={icon} pressed={tool === toolIn(sample)} />
        );
      })}
      <div className={styles.category}>
        <ActionButton action={chooseCategory} aria-label={`Category: ${category?.name ?? 'none'}`}>
          {category && <Swatch range color={category.color} />}
          <Fill>{category?.name ?? 'Category'}</Fill>
          <ChevronDown aria-hidden />
        </ActionButton>
      </div>
      <ActionIcon action={protectMasks} pressed={protecting} />
      <ActionIcon action={copyForward} />
      <ActionIcon action={hide} pressed={hidden} />
      <ActionIcon action={lock} pressed={locked} />
      <Popover
        label="Drawing options"
        className={styles.options}
        trigger={<IconButton icon={SlidersHorizontal} label="Drawing options" />}
      >
        <Options />
      </Popover>
      <Zoom />
    </fieldset>
  );
}
