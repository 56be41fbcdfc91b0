import { realpath, stat } from 'node:fs/promises';
import { mainAddress, UserError } from '@touchline/model';
import { runService } from '@touchline/snapshot';
import type { StoreLocation } from '@touchline/store';
import type { Command } from 'commander';
import { openFirstProject } from '../first-project.ts';
import { isServedAlready } from '../folder-lock.ts';
import { VERSION, WEB_FOLDER } from '../installation.ts';
import { type ModelOptions, modelSettings, withModelOptions } from '../model-options.ts';
import { limitsOf, mediaOption, option, parsePublicUrl, wholeNumber, withLimits } from '../options.ts';
import { print, say } from '../output.ts';
import { type ProviderOptions, providerSettings, withProviderOptions } from '../provider-options.ts';
import { stopSignal } from '../stop-signal.ts';
import { storingCommand } from '../store-options.ts';
import { commitThread, jobThread } from '../threads.ts';
import { snapshotEveryOption } from './snapshot.ts';

interface ServeOptions extends ModelOptions, ProviderOptions, StoreLocation {
  port: number;
  host: string;
  publicUrl?: string;
  media?: string[];
  snapshotEvery: number;
  snapshotService: 'inside' | 'apart';
  redis?: string;
  logLevel: string;
  metricsToken?: string;
}

async function mediaRoot(folder: string): Promise<string> {
  if ((await stat(folder).catch(() => undefined))?.isDirectory()) return realpath(folder);
  throw new UserError('invalid', `--media ${folder}: there is no such folder; check the path`);
}

async function serve(file: string | undefined, options: ServeOptions, command: Command): Promise<void> {
  // Loaded here, so that the other commands start without it.
  const { checkRedisUrl, createLog, listen, startServer, watchForStrangers } = await import('@touchline/server');
  const { host, publicUrl, metricsToken, snapshotEvery: everyMs } = options;
  const limits = limitsOf(command);
  if (options.redis !== undefined) checkRedisUrl(options.redis);
  const mediaRoots = await Promise.all((options.media ?? []).map(mediaRoot));
  const provider = providerSettings(options, command);
  const models = await modelSettings(options);
  const { http, port } = await listen(host, options.port);
  const { store, project } = await openFirstProject(options, file, limits);

  const log = createLog(options.logLevel);
  // One failed request or hook must not take everyone's room down with it.
  process.on('unhandledRejection', (err) => log.error({ err }, 'unhandled rejection'));
  const [jobs, { commits, thread }] = [jobThread(store), commitThread(store)];
  const config = {
    host,
    port,
    publicUrl,
    mediaRoots,
    limits,
    models,
    provider,
    metricsToken,
    webFolder: WEB_FOLDER,
    version: VERSION,
  };
  const server = await startServer(http, { config, store, jobs, commits, log, redis: options.redis });

  const schedule = new AbortController();
  if (store.type === 'postgres') void watchForStrangers(store, options.redis !== undefined, log, schedule.signal);
  else if (isServedAlready(store.folder))
    log.error('Another server runs on this data folder, and its people cannot see ours; stop one of the two');
  else if (options.redis !== undefined) log.warn('--redis joins no other server without --database; this is SQLite');
  if (options.snapshotService === 'inside') {
    // On a thread of its own, so that a long snapshot delays no export and nobody's history.
    const snapshots = jobThread(store);
    void runService(store, {
      everyMs,
      signal: schedule.signal,
      onError: (err, what) => log.error({ err }, what),
      take: async (changed, reason) => {
        await snapshots.snapshot(changed.id, { reason });
        server.services.rooms.notify(mainAddress(changed), 'snapshots');
      },
    });
  }
  const stopped = stopSignal();
  say(`Touchline is running, with its data in ${store.place}. Open this link to sign in; Ctrl+C stops it.`);
  await print([`${server.signInLink(project)}\n`]);

  await stopped;
  schedule.abort();
  await server.close();
  await thread?.close();
  await store.close();
  process.exit();
}

export function serveCommand(): Command {
  const command = withLimits(storingCommand('serve'), 'messageBytes', 'signInAttempts', 'messagesPerSecond');
  return withProviderOptions(withModelOptions(command))
    .description('serve the app (the default command); with no FILE and no projects, open the demo')
    .argument('[FILE]', 'a dataset, its folder, a video, a picture, or a folder of either; imported once')
    .addOption(option('--port <N>', 'the port; 0 takes a free one').default(4680).argParser(wholeNumber(0, 65_535)))
    .addOption(option('--host <H>', 'the address to listen on; 0.0.0.0 opens it to the network').default('127.0.0.1'))
    .addOption(
      option('--public-url <URL>', 'where people reach it behind a proxy, with any sub-path').argParser(parsePublicUrl),
    )
    .addOption(mediaOption('a folder that media may be served from'))
    .addOption(option('--redis <URL>', 'joins the other servers on this database: redis://HOST:6379'))
    .addOption(snapshotEveryOption())
    .addOption(
      option('--snapshot-service <WHERE>', '"apart" leaves schedules and deliveries to "touchline snapshot-service"')
        .choices(['inside', 'apart'])
        .default('inside'),
    )
    .addOption(
      option('--log-level <LEVEL>', 'what is logged to standard error')
        .choices(['error', 'warn', 'info'])
        .default('warn'),
    )
    .addOption(option('--metrics-token <TOKEN>', 'turns on /metrics, for whoever sends this as a bearer token'))
    .action(serve);
}
