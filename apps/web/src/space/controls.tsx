import { count } from '@touchline/model';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionIcon } from '../actions/controls.tsx';
import settings from '../picture/picture.module.css';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { useWatch } from '../shell/watch.ts';
import { Checkbox, Hint, IconButton, Popover, Select, Slider } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import styles from './space.module.css';
import { spaceOf } from './state.ts';
import { lookAtSelection, lookFromAbove } from './view-actions.ts';

const COLORINGS = [
  { value: 'height', label: 'Height' },
  { value: 'intensity', label: 'Intensity' },
  { value: 'label', label: 'Label' },
] as const;

/** At this end of its slider, nothing is hidden. */
const NO_FLOOR = -1;

function Options({ points }: { points: number | undefined }): ReactNode {
  const space = spaceOf(useSample());
  const floor = useWatch(space.changed, () => space.floor);
  const { cloudColoring, pointSize, sideViews, projectPoints } = usePreferences();
  return (
    <>
      <div className={settings.setting}>
        <span>Colour by</span>
        <Select
          label="Colour by"
          value={cloudColoring}
          options={COLORINGS}
          onChange={(value) => prefer({ cloudColoring: value })}
        />
      </div>
      <div className={settings.setting}>
        <span>Point size</span>
        <Slider
          label="Point size"
          min={1}
          max={6}
          step={0.5}
          value={pointSize}
          onChange={(value) => prefer({ pointSize: value })}
        />
        <output>{pointSize} px</output>
      </div>
      <div className={settings.setting}>
        <span>Hide below</span>
        <Slider
          label="Hide points below this height above the ground"
          min={NO_FLOOR}
          max={3}
          step={0.05}
          value={floor ?? NO_FLOOR}
          onChange={(value) => space.setFloor(value === NO_FLOOR ? undefined : value)}
        />
        <output>{floor === undefined ? 'off' : `${floor.toFixed(2)} m`}</output>
      </div>
      <Checkbox checked={sideViews} onChange={({ target }) => prefer({ sideViews: target.checked })}>
        Show the top, side and front views
      </Checkbox>
      <Checkbox checked={projectPoints} onChange={({ target }) => prefer({ projectPoints: target.checked })}>
        Show the points on the cameras
      </Checkbox>
      {points !== undefined && <Hint>This frame has {count(points, 'point')}.</Hint>}
    </>
  );
}

export function CloudControls({ points }: { points: number | undefined }): ReactNode {
  return (
    <div role="toolbar" aria-label="Point cloud view" className={styles.controls}>
      <ActionIcon small action={lookFromAbove} />
      <ActionIcon small action={lookAtSelection} />
      <Popover
        label="Point cloud options"
        align="start"
        className={settings.options}
        trigger={<IconButton small icon={SlidersHorizontal} label="Point cloud options" />}
      >
        <Options points={points} />
      </Popover>
    </div>
  );
}
