import type { Site } from '../support/server.ts';

/** A dataset of these samples, in which the key P tags `action: Pass`. */
export function datasetOf(data: readonly object[]): object {
  return { version: '2.0', labels: { action: { type: 'single_label', labels: ['Pass', 'Shot'] } }, data };
}

/** A dataset with one sample for each path, under the path's key. */
export function videoSamples(paths: Record<string, string>): object {
  return datasetOf(Object.entries(paths).map(([id, path]) => ({ id, inputs: [{ type: 'video', path }] })));
}

/** The `media` route of each sample's first input, under `/api/v1`. */
export async function inputUrls(site: Site, token: string, project: string): Promise<Record<string, string>> {
  const read = async (path: string) => (await site.api(token, 'GET', path)).json();
  const urls: Record<string, string> = {};
  for (const { id } of (await read(`/projects/${project}/samples`)).samples) {
    const inputs = `/projects/${project}/samples/${id}/inputs`;
    urls[id] = `${inputs}/${(await read(inputs)).inputs[0].id}/media`;
  }
  return urls;
}
