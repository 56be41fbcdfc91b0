export * from './api.ts';
export type { TrackHeader } from './boxes.ts';
export * from './data/npy.ts';
export {
  type Figure,
  numberOf,
  type Point,
  SCENE_TYPES,
  type Scene,
  type SceneFile,
  SceneIndex,
  ScenePage,
  SceneType,
} from './data/scene.ts';
export * from './frames.ts';
export * from './media-file.ts';
export * from './segment-times.ts';
export * from './stream-frames.ts';
export * from './stream-playlist.ts';
export * from './video-index.ts';
