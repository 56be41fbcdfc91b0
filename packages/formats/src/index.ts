export type * from './format.ts';
export * from './json/text.ts';
export { formatNote, type Note } from './notes.ts';
export * from './osl/parts.ts';
export { rebaseInput } from './osl/write-sample.ts';
export * from './registry.ts';
