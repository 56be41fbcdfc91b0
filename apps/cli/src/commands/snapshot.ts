import { snapshotPath } from '@touchline/datasets';
import { messageOf, parseWith, SnapshotName } from '@touchline/model';
import { runService, takeSnapshot } from '@touchline/snapshot';
import { claimFiles, requireFiles, type StoreLocation } from '@touchline/store';
import { type Command, InvalidArgumentError, type Option } from 'commander';
import { type FilterFlags, filterOf, withFilters } from '../filters.ts';
import { option } from '../options.ts';
import { print, say } from '../output.ts';
import { stopSignal } from '../stop-signal.ts';
import { storingCommand } from '../store-options.ts';
import { withProject, withStore } from '../with-store.ts';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function parseInterval(text: string): number {
  if (text === 'off' || text === '0') return 0;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(text) ?? [];
  const ms = Number(amount) * (UNIT_MS[unit] ?? Number.NaN);
  if (ms >= 100 && ms < 2 ** 31) return ms;
  throw new InvalidArgumentError('Give a time such as 30s, 5m or 2h, up to 24d; or "off".');
}

export function snapshotEveryOption(): Option {
  return option(
    '--snapshot-every <TIME>',
    'how often changed projects with no schedule of their own are written, or "off"',
  )
    .default(300_000, '5m')
    .argParser(parseInterval);
}

export function snapshotCommand(): Command {
  return withFilters(storingCommand('snapshot'))
    .description('take a snapshot now, unless the last one holds the same, and print its path')
    .argument('<PROJECT>', 'the project’s name')
    .addOption(option('--name <NAME>', 'a named snapshot is never thinned out'))
    .action((projectName: string, { name, ...flags }: FilterFlags & StoreLocation & { name?: string }) =>
      withProject(flags, projectName, async (store, project) => {
        const order = { name: parseWith(SnapshotName.optional(), name, '--name'), filter: filterOf(flags) };
        await requireFiles(store);
        const { id } = await takeSnapshot(store, project.id, { ...order, reason: 'request' });
        await store.bucket?.fetch(snapshotPath(store, project, id));
        await print([`${snapshotPath(store, project, id)}\n`]);
      }),
    );
}

export function snapshotServiceCommand(): Command {
  return storingCommand('snapshot-service')
    .description('take scheduled snapshots and deliver them, as a process of its own; prints the path of each')
    .addOption(snapshotEveryOption())
    .action(async ({ snapshotEvery, ...location }: StoreLocation & { snapshotEvery: number }) => {
      // It may be started together with the first server on a new database.
      const create = location.database !== undefined;
      await withStore(
        location,
        async (store) => {
          await claimFiles(store);
          const stopping = new AbortController();
          void stopSignal().then(() => stopping.abort());
          say(`The snapshot service is running on ${store.place}. Ctrl+C stops it.`);
          await runService(store, {
            everyMs: snapshotEvery,
            signal: stopping.signal,
            onError: (error, what) => say(`${what}: ${messageOf(error)}`),
            take: async (project, reason) => {
              const began = new Date().toISOString();
              const { id, created_at } = await takeSnapshot(store, project.id, { reason });
              if (created_at >= began) await print([`${snapshotPath(store, project, id)}\n`]);
            },
          });
        },
        create,
      );
      // A delivery that is under way is taken up again at the next start.
      process.exit();
    });
}
