import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { onPlainHttp } from '../support/chromium.ts';
import { DEMO_VIDEO, test } from '../support/team.ts';
import { VIDEO } from './datasets.ts';

const marked = (word: string): string => `${word}"><img src=x onerror=alert(1)><script>x()</script>`;
const [NAME, SAMPLE, HEAD, LABEL, STRAY] = [
  marked('Eve'),
  marked('id'),
  marked('head'),
  marked('label'),
  marked('odd'),
];
const [CAPTION, QUESTION, NOTE, TOKEN] = [marked('cap'), marked('ask'), marked('note'), marked('token')];
/** A project’s name is also a folder’s, and can hold no angle brackets. */
const PROJECT = "&lt;b&gt;' onclick='x()";
const COMMENT = `@${NAME} [a](javascript:x()) ${marked('say')}`;

const DATASET = {
  labels: { [HEAD]: { type: 'single_label', labels: [LABEL] } },
  data: [
    {
      id: SAMPLE,
      inputs: VIDEO,
      events: [LABEL, STRAY].map((label, n) => ({ head: HEAD, label, position_ms: 4000 + n * 20_000 })),
      dense_captions: [{ position_ms: 0, text: CAPTION }],
      answers: [{ question: QUESTION, answers: [marked('yes')] }],
    },
  ],
};

test('a comment, a label or a name with markup and a script stays text everywhere', async ({ team }) => {
  await team.site.cli('import', team.site.file('marked.json', DATASET), '--project', PROJECT);
  await team.site.serve('--media', join(DEMO_VIDEO, '..'));
  const eve = await team.member(NAME, PROJECT, 'manager');
  const owner = await team.owner(PROJECT);
  const { page } = owner;
  const project = `/projects/${encodeURIComponent(PROJECT)}`;
  const asEve = async (path: string, body: object, method = 'POST') => {
    const reply = await team.site.api(await eve.cookie(), method, path, body);
    expect(reply.status, await reply.clone().text()).toBeLessThan(300);
    return reply.status === 204 ? undefined : reply.json();
  };
  /** The words are there, letter for letter, and have made no element anywhere. One that ran would also breach the policy. */
  const shows = async (where: Locator, ...texts: string[]): Promise<void> => {
    for (const text of texts) await expect(where).toContainText(text);
    await expect(
      where.page().locator('img[src="x"], a[href^="javascript"], body script:not([src]):text-is("x()")'),
    ).toHaveCount(0);
  };
  const inDialog = async (open: () => Promise<unknown>, ...texts: string[]): Promise<void> => {
    await open();
    await shows(page.getByRole('dialog'), ...texts);
    await owner.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  const inTab = async (tab: string, ...texts: string[]): Promise<void> => {
    await owner.showTab(tab);
    await shows(page.getByRole('tabpanel'), ...texts);
  };

  const sample = `${project}/samples/${encodeURIComponent(SAMPLE)}`;
  await eve.press('Control+m');
  await eve.page.keyboard.type('@Eve');
  await shows(eve.page.getByRole('listbox', { name: 'Mention' }), NAME);
  await eve.field('New comment').fill(COMMENT);
  await eve.press('Enter');
  await asEve(`${sample}/events`, { head: HEAD, label: LABEL, position_ms: 9000 });
  await asEve(`${sample}/stage`, { stage: 'changes_requested', note: NOTE }, 'PUT');
  await asEve(`${project}/batch/assign`, { samples: [SAMPLE], people: [NAME] });
  await asEve('/account/tokens', { name: TOKEN, project: PROJECT });

  await shows(page.getByRole('heading', { level: 1 }), PROJECT, SAMPLE);
  await shows(page.getByRole('region', { name: 'Views' }), CAPTION);
  await shows(page.getByRole('list', { name: 'Lanes' }), HEAD, LABEL);
  await owner.button(`Follow ${NAME}`).hover();
  await shows(page.getByRole('tooltip'), NAME);
  await inDialog(() => owner.button('Inbox').click(), NAME, SAMPLE, COMMENT);
  await inTab('Comments', NAME, COMMENT);
  await inTab('Events', LABEL, STRAY);
  await inTab('Captions', CAPTION);
  await inTab('Q/A', QUESTION);
  await inTab('History', NAME, LABEL);
  await inTab('Problems', 'odd');
  await inDialog(() => owner.press('/'), LABEL);
  await inDialog(() => owner.command('Assign or split this sample'), NAME);
  await inDialog(async () => {
    await owner.command('Members, invites and roles');
    await shows(page.getByRole('dialog'), PROJECT, NAME);
    await page.getByRole('tab', { name: 'Tokens' }).click();
  }, TOKEN);
  await owner.press('Control+m');
  await eve.button('Call everyone to me').click();
  await shows(page.getByRole('region', { name: /Notifications/ }), NAME);
  await owner.press('Escape');

  const { members } = await (await team.site.api(await eve.cookie(), 'GET', `${project}/members`)).json();
  const { id } = members.find(({ name }: { name: string }) => name === NAME);
  await asEve(`${project}/batch/passes`, { samples: [SAMPLE], people: [id] });
  await asEve(`${sample}/events?pass=mine`, { head: HEAD, label: LABEL, position_ms: 30_000 });
  await asEve(`${sample}/passes/mine`, { finished: true }, 'PATCH');
  await inTab('Passes', NAME, LABEL);

  await owner.command('Open the dashboard');
  await shows(page.getByRole('main'), NAME, LABEL);
  await page.goto(onPlainHttp(team.site.url));
  await shows(page.getByRole('main'), PROJECT);
  await page.goto(onPlainHttp((await asEve(`${project}/invites`, {})).url));
  await shows(page.getByRole('main'), PROJECT, NAME);
});
