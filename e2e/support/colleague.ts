import type { Site } from './server.ts';

/** Someone who edits a sample through REST, and so acts at the very moment that a test chooses. */
export async function colleagueIn(site: Site, project: string, sample: string) {
  const { cookie } = await site.join('Ben', project, 'manager');
  const call = async (method: string, path: string, body?: object) => {
    const reply = await site.api(cookie, method, `/projects/${project}${path}`, body);
    if (!reply.ok) throw new Error(`${method} ${path}: ${await reply.text()}`);
    return reply.status === 204 ? undefined : reply.json();
  };
  const edit = (...edits: object[]) => call('POST', `/samples/${sample}/edits`, { edits });
  const list = async (block: string): Promise<{ id: string; value: Record<string, unknown> }[]> =>
    (await call('GET', `/samples/${sample}/annotations?block=${block}&limit=1000`)).annotations;
  return {
    call,
    edit,
    list,
    add: (block: string, ...values: object[]) => edit(...values.map((value) => ({ op: 'add', block, value }))),
    removeText: async (block: string, text: string) =>
      edit({ op: 'remove', id: (await list(block)).find(({ value }) => value.text === text)?.id }),
  };
}
