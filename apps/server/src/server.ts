import type { Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { ensureInstanceSecret, ensureOwner, newSecret } from '@touchline/store';
import { Attempts } from './accounts/attempts.ts';
import { ownerLink, shareOwnerLink } from './accounts/owner-link.ts';
import { createSessions } from './accounts/sessions.ts';
import { SharedAttempts } from './accounts/shared-attempts.ts';
import { createApp } from './http/app.ts';
import { stripBasePath } from './http/base-path.ts';
import { ownOrigin } from './http/origin.ts';
import { Rooms } from './live/rooms.ts';
import { acceptSockets } from './live/sockets.ts';
import { MediaLibrary } from './media/library.ts';
import { Runs } from './models/runs.ts';
import { Metrics } from './operations/metrics.ts';
import { Requests } from './operations/requests.ts';
import { resumeJobs } from './project-jobs/resume.ts';
import { Claims } from './projects/claims.ts';
import type { Services } from './services.ts';

export interface RunningServer {
  services: Services;
  /** Signs in as the owner and opens a project, or the list of them. */
  signInLink(project?: string): string;
  /** Answers the requests under way, and writes what is waiting to be written. The store stays open. */
  close(): Promise<void>;
}

/** Serves REST, sockets, media and the web app on a port that `listen` has taken. */
export async function startServer(
  http: Server,
  { redis, ...given }: Pick<Services, 'config' | 'store' | 'jobs' | 'commits' | 'log'> & { redis?: string | undefined },
): Promise<RunningServer> {
  const { config, store } = given;
  const secret = await store.write(async (db) => {
    await ensureOwner(db);
    return ensureInstanceSecret(db);
  });
  const sessions = await createSessions(store, secret, ownOrigin(config));
  const media = new MediaLibrary(store, secret, (err) => given.log.warn({ err }, 'cannot write the media cache'));
  const metrics = new Metrics();
  const rooms = new Rooms({ ...given, metrics, sessions, secret, redis });
  if (config.metricsToken !== undefined) metrics.watch(rooms);
  const services: Services = {
    ...given,
    secret,
    sessions,
    attempts: store.type === 'postgres' ? new SharedAttempts(store) : new Attempts(),
    media,
    rooms,
    claims: new Claims(),
    metrics,
    requests: new Requests(given.log, metrics),
    runs: new Runs({ ...given, rooms }),
  };
  await services.runs.resume();
  const ownerToken = newSecret();
  const stopping = new AbortController();
  await shareOwnerLink(services, ownerToken, stopping.signal);
  void resumeJobs(services, stopping.signal);
  const app = createApp(services, ownerToken);
  http.removeAllListeners('request').on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  const closeSockets = acceptSockets(http, services);
  stripBasePath(http, config);
  return {
    services,
    signInLink: (project) => ownerLink(config, ownerToken, project),
    async close() {
      stopping.abort();
      http.close();
      await Promise.all([services.requests.finish(), rooms.drained()]);
      closeSockets();
      services.runs.stop();
      await services.rooms.close();
      http.closeAllConnections();
      await media.close();
    },
  };
}
