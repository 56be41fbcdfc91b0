/* A second entry, because these libraries are large and run on the server only. */
export { openCocoPoses } from './coco-poses.ts';
export { type NamedFile, openTrackingHdf5 } from './hdf5.ts';
export { openTrackingParquet } from './parquet.ts';
