export * from './agreement/claims.ts';
export * from './agreement/consensus.ts';
export * from './agreement/measure.ts';
export * from './checks/index.ts';
export * from './score/contest.ts';
export * from './score/sides.ts';
