import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { COMMAND, ROOT } from './server.ts';
import {
  freePort,
  POSTGRES_PASSWORD,
  program,
  query,
  Service,
  startPostgres,
  startRedis,
  startS3,
  storageEnv,
} from './services.ts';

/* Runs what docker/compose.cluster.yaml says without containers: the same commands, variables and nginx configuration. */

const read = (name: string): string => readFileSync(join(ROOT, 'docker', name), 'utf8');

function filled(text: string, values: Record<string, string | undefined>): string {
  return text.replace(/\$\{(\w+)[^}]*\}/g, (_, name) => {
    const value = values[name];
    if (value === undefined) throw new Error(`The test has no value for ${name}`);
    return value;
  });
}

export async function composeUp(base: string, media: string, stack: AsyncDisposableStack) {
  const keep = (service: Service): Service => stack.adopt(service, () => service.dispose());
  const newFolder = (): string => mkdtempSync(join(tmpdir(), 'touchline-compose-'));
  const [postgres, redis, storage] = await Promise.all(
    [startPostgres, startRedis, startS3].map((start) => start().then(keep)),
  );
  const [port, ...ports] = [await freePort(), await freePort(), await freePort()];
  const url = `https://127.0.0.1:${port}${base}`;
  const { TOUCHLINE_STORAGE_KEY_ID: STORAGE_KEY_ID, TOUCHLINE_STORAGE_SECRET: STORAGE_SECRET } = storageEnv(storage);
  const hosts = {
    'postgres:5432': new URL(postgres.url).host,
    'redis:6379': new URL(redis.url).host,
    'storage:9000': new URL(storage.url).host,
    'server-1:4680': `127.0.0.1:${ports[0]}`,
    'server-2:4680': `127.0.0.1:${ports[1]}`,
  };
  const values = {
    PUBLIC_URL: url,
    DATABASE_PASSWORD: POSTGRES_PASSWORD,
    STORAGE_KEY_ID,
    STORAGE_SECRET,
    MEDIA: media,
  };
  const text = filled(read('compose.cluster.yaml'), values).replace(/[\w-]+:\d+/g, (host) => hosts[host] ?? host);
  const { services } = parse(text, { merge: true });
  await query(postgres.url, `create database ${services.postgres.environment.POSTGRES_USER}`);

  const [, ...healthCheck] = JSON.parse(/^HEALTHCHECK .* CMD (.*)$/m.exec(read('Dockerfile'))?.[1] ?? '');
  const touchline = (name: string, own: number | undefined): Promise<Service> => {
    const folder = newFolder();
    const env = {
      ...process.env,
      ...services[name].environment,
      TOUCHLINE_MEDIA: media,
      TOUCHLINE_PORT: String(own ?? ''),
    };
    const probe = async () =>
      own && execFileSync(process.execPath, [COMMAND, ...healthCheck], { env, stdio: 'ignore' });
    const command = [process.execPath, COMMAND, ...services[name].command];
    return keep(new Service(url, folder, { command, options: { env }, probe, kill: 'SIGKILL' })).start();
  };
  const [snapshots, ...servers] = await Promise.all([
    touchline('snapshots', undefined),
    touchline('server-1', ports[0]),
    touchline('server-2', ports[1]),
  ]);

  const folder = newFolder();
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key.pem -out certificate.pem';
  execFileSync(program('openssl'), request.split(' '), { cwd: folder, stdio: 'ignore' });
  const site = filled(read('nginx.conf.template'), {
    ...services.nginx.environment,
    LISTEN: `127.0.0.1:${port}`,
    TLS: folder,
  });
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${folder};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; error_log stderr; events {} http { ${scratch.join(' ')}\n${site} }`,
  );
  const command = [program('nginx'), '-e', 'stderr', '-c', join(folder, 'nginx.conf')];
  await keep(
    new Service(url, folder, { command, probe: () => fetch(`http://127.0.0.1:${port}`), kill: 'SIGKILL' }),
  ).start();
  return { url, servers, snapshots, env: services.snapshots.environment };
}
