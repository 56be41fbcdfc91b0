export * from './contours.ts';
export * from './flood.ts';
export * from './mask.ts';
export * from './outline.ts';
export * from './raster.ts';
export * from './rle.ts';
