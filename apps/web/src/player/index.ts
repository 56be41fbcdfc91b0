export type { Extent } from './frame-grid.ts';
export { Playback } from './playback.ts';
export { Stage, type StageProps } from './stage.tsx';
export { Thumbnail } from './thumbnail.tsx';
export { Transport } from './transport.tsx';
export { usePlaybackState } from './use-playback.ts';
