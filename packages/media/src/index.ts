export * from './api.ts';
export type { TrackHeader } from './boxes.ts';
export * from './frames.ts';
export * from './media-file.ts';
export * from './segment-times.ts';
export * from './stream-frames.ts';
export * from './stream-playlist.ts';
export * from './video-index.ts';
