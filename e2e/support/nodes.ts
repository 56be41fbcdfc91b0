import { Site } from './server.ts';
import { newDatabase, type Service, storageEnv } from './services.ts';

/** Two servers' places on one new database. Each has a data folder of its own, and names itself to PostgreSQL. */
export async function twoSites(
  postgres: string,
  { redis, s3 }: { redis?: Service; s3?: Service },
): Promise<[Site, Site]> {
  const database = await newDatabase(postgres);
  const storage = s3 ? storageEnv(s3) : {};
  const siteOf = (name: string): Site =>
    Object.assign(new Site(`${database}?application_name=${name}`), {
      storage,
      env: { TOUCHLINE_REDIS: redis?.url ?? '' },
    });
  return [siteOf('a'), siteOf('b')];
}

/** Sends a file in pieces, each to the next site, and gives the path that it got. */
export async function upload(
  sites: [Site, ...Site[]],
  token: string,
  path: string,
  bytes: Uint8Array<ArrayBuffer>,
  piece = 100_000,
) {
  const route = '/projects/cup/uploads';
  let state = await (
    await sites[0].api(token, 'POST', route, { path, bytes: bytes.length, version: String(piece) })
  ).json();
  for (let turn = 1; state.path === undefined; turn++) {
    const response = await fetch(
      `${sites[turn % sites.length]?.url}/api/v1${route}/${state.id}?offset=${state.offset}`,
      {
        method: 'PATCH',
        headers: { authorization: `Bearer ${token}` },
        body: bytes.subarray(state.offset, state.offset + piece),
      },
    );
    if (!response.ok) throw new Error(await response.text());
    state = await response.json();
  }
  return state.path;
}
