export * from './documents.ts';
export * from './edit-stored.ts';
export * from './export.ts';
export * from './import.ts';
export * from './paths.ts';
export * from './read-file.ts';
export * from './snapshot-files.ts';
