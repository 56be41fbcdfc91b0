export type { Extent } from './frame-grid.ts';
export { Playback } from './playback.ts';
export { type InputStatus, type PlaybackState, RATES } from './playback-state.ts';
export { Stage, type StageProps } from './stage.tsx';
export { Thumbnail, type ThumbnailProps } from './thumbnail.tsx';
export { Transport, type TransportProps } from './transport.tsx';
export { usePlaybackState } from './use-playback.ts';
