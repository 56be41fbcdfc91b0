import { useQueryClient } from '@tanstack/react-query';
import type { LiveDocument } from '@touchline/client';
import type { Topic } from '@touchline/document';
import { parseDocumentName, UserError } from '@touchline/model';
import { useCallback, useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { together } from '../shell/watch.ts';

export interface Opening {
  /** Set once there is something to show. */
  document?: LiveDocument;
  /** Why there is nothing to show yet, if it is more than a wait. It is tried again by itself. */
  problem?: UserError;
}

const NOT_KEPT = new UserError(
  'unavailable',
  'The server cannot be reached, and this device has no copy yet. It will open by itself when the server is back.',
);

/** Holds a document open, and has the project's queries fetched again when it says that they are out of date. */
export function useDocument(project: string, name: string | undefined, title: string): Opening {
  const { session, account } = useVisit();
  const queries = useQueryClient();
  const [opened, setOpened] = useState<LiveDocument>();
  const open = useEffectEvent((wanted: string) => session.open(wanted, title));

  useEffect(() => {
    if (name === undefined) return;
    const { document, release } = open(name);
    setOpened(document);
    const refetch = (topic: Topic): void => {
      void queries.invalidateQueries({ queryKey: [account.id, 'project', project, topic] });
    };
    // A copy on this device shows before the socket is up, and what changes in between is announced to nobody.
    const stopWaiting = document.changed.on(() => {
      if (!document.synced) return;
      stopWaiting();
      refetch(parseDocumentName(name)?.sample === undefined ? 'samples' : 'comments');
      if (parseDocumentName(name)?.sample === undefined)
        for (const topic of ['info', 'members', 'inbox'] as const) refetch(topic);
    });
    const stop = together(document.stale.on(refetch), stopWaiting);
    return () => {
      stop();
      // It stays connected until it is saved, and should not show a cursor meanwhile.
      document.peers.show({ playhead: undefined, pointer: undefined, selection: undefined, caret: undefined });
      release();
      setOpened(undefined);
    };
  }, [name, project, account.id, queries]);

  const document = opened?.name === name ? opened : undefined;
  const subscribe = useCallback((listener: () => void) => document?.changed.on(listener) ?? (() => {}), [document]);
  const loaded = useSyncExternalStore(subscribe, () => document?.loaded);
  const offline = useSyncExternalStore(subscribe, () => document?.state.status === 'offline');
  const denial = useSyncExternalStore(subscribe, () => document?.denial?.message);

  // A role may have changed, a sample gone, or a restore given every document a new name.
  useEffect(() => {
    if (denial !== undefined) void queries.invalidateQueries({ queryKey: [account.id, 'project', project] });
  }, [denial, project, account.id, queries]);

  return loaded ? { document } : { problem: document?.denial ?? (offline ? NOT_KEPT : undefined) };
}
