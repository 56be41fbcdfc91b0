import type { SaveState } from '@touchline/client';
import { count } from '../ui/words.ts';

export interface SaveWords {
  tone: 'ok' | 'busy' | 'warn' | 'danger';
  text: string;
  detail: string;
}

function whereabouts({ unsent, kept }: SaveState): string {
  if (unsent === 0) return '';
  const places = { yes: 'kept on this device', writing: 'being kept on this device', no: 'only in this tab' };
  return `: ${count(unsent, 'change')} ${places[kept]}`;
}

export function describeSaveState(state: SaveState): SaveWords {
  const tone = state.kept === 'no' ? 'danger' : 'warn';
  const caution = state.kept === 'no' ? ' This browser cannot store them, so keep the tab open.' : '';
  const problem = state.problem?.message ?? '';
  switch (state.status) {
    case 'saved':
      return { tone: 'ok', text: 'Saved', detail: 'Every change is on the server’s disk.' };
    case 'connecting':
      return { tone: 'busy', text: 'Connecting…', detail: 'Fetching the latest from the server.' };
    case 'saving':
      return { tone: 'busy', text: 'Saving…', detail: 'Waiting for the server to write your changes to disk.' };
    case 'offline':
      return {
        tone,
        text: `Offline${whereabouts(state)}`,
        detail: `Keep working. Your changes are sent when the server can be reached again.${caution}`,
      };
    case 'stalled':
      return { tone: 'danger', text: `The server cannot save${whereabouts(state)}`, detail: problem + caution };
    case 'denied': {
      const cause = state.problem?.kind === 'unauthenticated' ? 'Signed out' : 'Not connected';
      return { tone: 'danger', text: cause + whereabouts(state), detail: problem + caution };
    }
  }
}
