import { realpath, stat } from 'node:fs/promises';
import { quote, UserError } from '@touchline/model';
import { newWebhookSecret } from '@touchline/snapshot';
import type { StoreLocation } from '@touchline/store';
import { deleteTarget, listTargets, type TargetPlace, writeTarget } from '@touchline/store';
import { Command } from 'commander';
import { option } from '../options.ts';
import { print, say } from '../output.ts';
import { storingCommand } from '../store-options.ts';
import { withStore } from '../with-store.ts';

interface AddOptions extends StoreLocation {
  s3Endpoint?: string;
  s3Region: string;
  s3AccessKey?: string;
  s3SecretKey?: string;
}

function httpUrl(text: string, place: string): URL {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.username === '' && url.password === '') return url;
  throw new UserError(
    'invalid',
    `${place}: give an address such as https://example.org/hook, without a user name or a password`,
  );
}

async function placeOf(
  where: string,
  { s3Endpoint, s3Region: region, s3AccessKey, s3SecretKey }: AddOptions,
): Promise<TargetPlace> {
  if (/^https?:/i.test(where))
    return { type: 'webhook', url: httpUrl(where, 'WHERE').href, secret: newWebhookSecret() };
  const [, bucket, prefix = ''] = /^s3:\/\/([^/]+)\/?(.*)$/.exec(where) ?? [];
  if (bucket === undefined) {
    if ((await stat(where).catch(() => undefined))?.isDirectory())
      return { type: 'folder', path: await realpath(where) };
    throw new UserError(
      'invalid',
      `${where}: there is no such folder; give a folder, s3://BUCKET/PREFIX or a webhook’s URL`,
    );
  }
  if (!s3AccessKey || !s3SecretKey) {
    throw new UserError(
      'invalid',
      'An S3 target needs TOUCHLINE_S3_ACCESS_KEY and TOUCHLINE_S3_SECRET_KEY, or their options',
    );
  }
  const endpoint = httpUrl(s3Endpoint ?? `https://s3.${region}.amazonaws.com`, '--s3-endpoint').href.replace(/\/$/, '');
  return { type: 's3', endpoint, region, bucket, prefix, accessKeyId: s3AccessKey, secretAccessKey: s3SecretKey };
}

function add(name: string, where: string, options: AddOptions): Promise<void> {
  if (!/^[\w.-]{1,60}$/.test(name))
    throw new UserError('invalid', `NAME: ${quote(name)} may hold only letters, digits, . _ and -`);
  return withStore(options, async (store) => {
    const place = await placeOf(where, options);
    const old = (await listTargets(store.db)).find((target) => target.name === name)?.place;
    // A webhook that moves keeps its secret, so that its receiver need not change.
    if (place.type === 'webhook' && old?.type === 'webhook') place.secret = old.secret;
    await store.write((db) => writeTarget(db, { name, place }));
    say(
      `Managers can now choose ${name} in a project’s snapshot settings.${place.type === 'webhook' ? ' Its signing secret:' : ''}`,
    );
    if (place.type === 'webhook') await print([`${place.secret}\n`]);
  });
}

function addressOf(place: TargetPlace): string {
  if (place.type === 's3') return `s3://${place.bucket}/${place.prefix} at ${place.endpoint}`;
  return place.type === 'folder' ? place.path : place.url;
}

export function targetCommand(): Command {
  const adding = storingCommand('add')
    .description('allow snapshots to be sent to a place, or change one; prints a webhook’s signing secret')
    .argument('<NAME>', 'what managers choose it by')
    .argument('<WHERE>', 'a folder, s3://BUCKET/PREFIX, or a webhook’s URL')
    .addOption(option('--s3-endpoint <URL>', 'for a store other than Amazon’s'))
    .addOption(option('--s3-region <REGION>', 'the bucket’s region').default('us-east-1'))
    .addOption(option('--s3-access-key <KEY>', 'the id of the key'))
    .addOption(option('--s3-secret-key <SECRET>', 'its secret, which is safer given as a variable'))
    .action(add);
  const listing = storingCommand('list')
    .description('print each target’s name, type and address, with tabs between')
    .action((location: StoreLocation) =>
      withStore(location, async ({ db }) =>
        print((await listTargets(db)).map(({ name, place }) => `${name}\t${place.type}\t${addressOf(place)}\n`)),
      ),
    );
  const removing = storingCommand('remove')
    .description('stop sending to a target, and drop what waits for it')
    .argument('<NAME>', 'from "touchline target list"')
    .action((name: string, location: StoreLocation) =>
      withStore(location, async (store) => {
        if (!(await store.write((db) => deleteTarget(db, name))))
          throw new UserError('not-found', `There is no target named ${quote(name)}`);
      }),
    );
  return new Command('target')
    .description('places that snapshots may be delivered to')
    .addCommand(adding)
    .addCommand(listing)
    .addCommand(removing);
}
