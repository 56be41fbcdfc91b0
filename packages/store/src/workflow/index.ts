export * from './edits.ts';
export * from './shares.ts';
export * from './stages.ts';
export * from './standings.ts';
export * from './tallies.ts';
export * from './verdicts.ts';
