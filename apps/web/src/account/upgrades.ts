import type { Api, Session } from '@touchline/client';
import { toast } from 'sonner';

/** A tab goes on working across an upgrade of the server, and is told when it reconnects to one. */
export function watchUpgrades(api: Api, session: Session): () => void {
  const build = (): Promise<string | undefined> =>
    api.server().then(
      ({ build }) => build,
      () => undefined,
    );
  let first = build();
  let { status } = session.state;
  const compare = async (): Promise<void> => {
    const [before, now] = [await first, await build()];
    if (before === undefined) first = Promise.resolve(now);
    if (before === undefined || now === undefined || now === before) return;
    toast.info('Touchline has been upgraded. Reload to get the new version; your work is kept.', {
      id: 'upgrade',
      duration: Number.POSITIVE_INFINITY,
      action: { label: 'Reload', onClick: () => location.reload() },
    });
  };
  return session.changed.on(() => {
    if (status === 'offline' && session.state.status !== 'offline') void compare();
    status = session.state.status;
  });
}
