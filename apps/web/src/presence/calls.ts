import { type Person, UserError } from '@touchline/model';
import { Megaphone } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';
import { together } from '../shell/watch.ts';
import { count, keyboardScope } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';

/** Someone who has just pressed a key may be tagging, and their next tag would land on the caller's frame. */
const BUSY_MS = 3000;
const INVITATION_MS = 60_000;

export const callEveryone: Action = actionsIn('People').inSample({
  title: 'Call everyone to me',
  icon: Megaphone,
  when: ({ project }) => project.can('call'),
  run: ({ project }) => {
    const { document, me, store } = project;
    if (document.state.status === 'offline' || document.denial) {
      throw new UserError('unavailable', 'Nobody can be called while you are not connected');
    }
    const others = new Set(document.peers.list.map(({ person }) => person.id).filter((id) => id !== me));
    // Two who follow each other would chase their own echo.
    store.setState({ following: undefined });
    document.call();
    toast.info(
      others.size === 0 ? 'Nobody else is in the project now' : `Called ${count(others.size, 'person', 'people')}`,
    );
  },
});

/** Answers a call: by following at once if one is only watching the caller's sample, and otherwise by asking. */
export function useCalls({ project, entry }: Workspace): void {
  const isHere = useEffectEvent(({ id }: Person): boolean =>
    project.document.peers.list.some(({ person, sample }) => person.id === id && sample === entry?.key),
  );
  useEffect(() => {
    let pressed = -Infinity;
    const note = (): void => {
      pressed = performance.now();
    };
    const answer = (by: Person): void => {
      const follow = (): void => project.store.setState({ following: by.id });
      const occupied = ['text', 'dialog'].includes(keyboardScope()) || document.body.matches(':active');
      const busy = occupied || performance.now() - pressed < BUSY_MS;
      const id = `call ${by.id}`;
      if (project.store.getState().following === by.id || (isHere(by) && !busy)) {
        follow();
        toast.dismiss(id);
        return;
      }
      toast(`${by.name} is calling everyone${isHere(by) ? '' : ' to another sample'}`, {
        id,
        duration: INVITATION_MS,
        action: { label: 'Join', onClick: follow },
        cancel: { label: 'Not now', onClick: () => undefined },
      });
    };
    addEventListener('keydown', note, { capture: true });
    return together(project.document.called.on(answer), () => removeEventListener('keydown', note, { capture: true }));
  }, [project]);
}
