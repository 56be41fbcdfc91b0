import { CLOUD_TYPE, type Input, inputTypeOf, isCloud, SEQUENCE_TYPE } from '@touchline/model';
import type { ComponentType } from 'react';
import { CloudView } from '../../space/lazy.tsx';
import { reelView } from '../data/data-views.tsx';
import { openNpyFrames } from '../data/npy-frames.ts';
import { openTracking } from '../data/tracking.ts';
import { ImageView } from '../images/image-view.tsx';
import { VideoView } from '../video/video-view.tsx';
import type { ViewProps } from './view.ts';

const TrackingView = reelView('Tracking data', openTracking);

/** The view for each input type that has a pane of its own. */
const VIEWS = new Map<string, ComponentType<ViewProps>>([
  ['video', VideoView],
  ['frames_npy', reelView('Frames', openNpyFrames)],
  ['image', ImageView],
  [SEQUENCE_TYPE, ImageView],
  [CLOUD_TYPE, CloudView],
  ['tracking_parquet', TrackingView],
  ['player_joints_h5', TrackingView],
  ['player_centroids_h5', TrackingView],
]);

export function typeOf(input: Input): string {
  return input.type ?? inputTypeOf(input.path ?? '');
}

export function isStill(input: Input): boolean {
  return typeOf(input) === 'image' || (isCloud(input) && !input.frames);
}

export function viewOf(input: Input): ComponentType<ViewProps> | undefined {
  return VIEWS.get(typeOf(input));
}

export interface Arrangement {
  viewed: Input[];
  /** Drawn over `video`, the first of them. */
  poses: Input[];
  video: Input | undefined;
  /** Strips under the panes. */
  features: Input[];
  /** Listed by name. */
  others: Input[];
}

export function arrange(inputs: readonly Input[]): Arrangement {
  const ofType = (type: string): Input[] => inputs.filter((input) => typeOf(input) === type);
  const [video] = ofType('video');
  const shown = { viewed: inputs.filter(viewOf), poses: video ? ofType('poses') : [], features: ofType('features') };
  return { ...shown, video, others: inputs.filter((input) => !Object.values(shown).flat().includes(input)) };
}
