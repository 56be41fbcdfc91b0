export * from './api.ts';
export * from './browser-device.ts';
export type { Refusal } from './device.ts';
export * from './live-document.ts';
export * from './peers.ts';
export * from './refusal.ts';
export type { SaveState } from './save-state.ts';
export * from './session.ts';
export * from './signal.ts';
