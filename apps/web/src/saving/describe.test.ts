import type { SaveState } from '@touchline/client';
import { expect, test } from 'vitest';
import { describeSaveState } from './describe.ts';

test.each<[SaveState, string]>([
  [{ status: 'offline', unsent: 0, kept: 'yes' }, 'Offline'],
  [{ status: 'offline', unsent: 12, kept: 'yes' }, 'Offline: 12 changes kept on this device'],
  [{ status: 'offline', unsent: 1, kept: 'writing' }, 'Offline: 1 change being kept on this device'],
  [{ status: 'stalled', unsent: 2, kept: 'no' }, 'The server cannot save: 2 changes only in this tab'],
  [
    { status: 'denied', unsent: 3, kept: 'yes', problem: { kind: 'unauthenticated', message: 'Sign in' } },
    'Signed out: 3 changes kept on this device',
  ],
])('%j reads %j', (state, text) => {
  expect(describeSaveState(state).text).toBe(text);
});
