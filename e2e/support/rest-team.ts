import { event, newSite } from './match.ts';

export const TEAM_LABELS = {
  action: { type: 'single_label', labels: ['pass', 'shot'] },
  weather: { type: 'single_label', labels: ['dry', 'wet'] },
};

export const teamSample = (id: string, more = {}) => ({
  id,
  inputs: [{ type: 'video', path: `${id}.mp4` }],
  events: [event('pass', 1000)],
  ...more,
});

/**
 * A running project with these samples, two annotators, a reviewer and a manager. Each person is a function that calls
 * a route of the project, and gives the reply's JSON with its HTTP status as `code`.
 */
export async function servedTeam(...samples: string[]) {
  const site = newSite();
  await site.import('cup', { labels: TEAM_LABELS, data: samples.map((id) => teamSample(id)) });
  await site.serve();
  const person = async (name: string, role: string) => {
    const token = await site.token(name, 'cup', role);
    const call = async (method: string, path: string, body?: unknown) => {
      const reply = await site.api(token, method, `/projects/cup${path}`, body);
      return { ...JSON.parse((await reply.text()) || '{}'), code: reply.status };
    };
    const { id } = (await (await site.api(token, 'GET', '/account')).json()) as { id: string };
    return Object.assign(call, { id });
  };
  const [ana, ben, rita, mia] = await Promise.all([
    person('ana', 'annotator'),
    person('ben', 'annotator'),
    person('rita', 'reviewer'),
    person('mia', 'manager'),
  ]);
  return { ana, ben, rita, mia };
}
