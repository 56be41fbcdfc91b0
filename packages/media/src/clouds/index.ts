/* An entry of its own, so that a worker which reads clouds loads nothing about video. */
export type { Cloud, CloudFormat } from './cloud.ts';
export { readCloud } from './read-cloud.ts';
