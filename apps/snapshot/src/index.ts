export { runSchedule } from './schedule.ts';
export { takeSnapshot } from './take.ts';
