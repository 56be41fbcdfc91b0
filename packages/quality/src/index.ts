export * from './agreement/kappa.ts';
