import { UserError } from '@touchline/model';
import { Api } from '../api.ts';
import type { LiveDocument } from '../live-document.ts';
import { Session } from '../session.ts';
import { applyAgain, newerChanges } from '../superseded.ts';
import { liveSample } from './live-sample.ts';
import type { ConnectOptions, LiveSample, Touchline } from './public.d.mts';

const CLOSE_WAIT_MS = 5000;

function whenSynced(document: LiveDocument, url: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const offline = document.state.status === 'offline' || document.closed;
      if (!document.synced && !document.denial && !offline) return;
      stop();
      if (document.synced) resolve();
      else
        reject(
          document.denial ??
            new UserError('unavailable', `No live connection to ${url}; does a proxy block WebSockets?`),
        );
    };
    const stop = document.changed.on(check);
    check();
  });
}

function whenSaved(session: Session): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      stop();
      resolve();
    };
    const timer = setTimeout(done, session.state.unsent > 0 ? CLOSE_WAIT_MS : 0);
    const stop = session.changed.on(() => session.state.unsent === 0 && done());
  });
}

export async function connectWith({ url, token }: ConnectOptions, WebSocket: unknown): Promise<Touchline> {
  const api = new Api(url, token);
  const { id: account, limits } = await api.account();
  const session = new Session(api, { account, limits, WebSocket });
  let closed = false;
  /** `old` is a replica from before a restore, whose newer changes are made again. */
  const open = async (projectName: string, sampleName: string, old?: LiveDocument): Promise<LiveSample> => {
    const [info, entry] = await Promise.all([api.project(projectName), api.sample(projectName, sampleName)]);
    if (closed) throw new UserError('invalid', 'This connection has been closed');
    const handles = [session.open(info.document, info.name), session.open(entry.document, entry.id)] as const;
    const [sample, { document }] = [liveSample(entry.id, ...handles, () => closed), handles[1]];
    try {
      await Promise.all(handles.map((handle) => whenSynced(handle.document, url)));
      if (old) applyAgain(document, newerChanges(old.table.doc, document.table), info.role);
    } catch (error) {
      sample.close();
      throw error;
    }
    handles[0].document.peers.show({ sample: entry.key });
    const afterRestore = async (choice: 'apply' | 'discard'): Promise<LiveSample> => {
      if (choice !== 'apply' && choice !== 'discard')
        throw new UserError('invalid', "afterRestore takes 'apply' or 'discard'");
      if (document.restoredAs === undefined) throw new UserError('invalid', `${entry.id} has not been restored`);
      const restored = await open(projectName, `~${entry.key}`, choice === 'apply' ? document : undefined);
      document.close();
      sample.close();
      return restored;
    };
    return { ...sample, afterRestore };
  };
  return {
    open: (project, sample) => open(project, sample),
    async close(): Promise<void> {
      closed = true;
      await whenSaved(session);
      const { unsent } = session.state;
      session.close();
      if (unsent > 0)
        throw new UserError(
          'unavailable',
          `Closed with ${unsent} unsaved edits; await saved() first to wait for ${url}`,
        );
    },
  };
}
