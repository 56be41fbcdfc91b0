import { get } from 'node:https';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { makeClip, toHls } from '../clips/clips.ts';
import { videoSamples } from '../clips/project.ts';
import { expectFrame } from '../clips/screen.ts';
import { composeUp } from '../support/compose.ts';
import { run } from '../support/server.ts';
import { PASSWORD, test } from '../support/team.ts';

const BASE = '/under/a-path';

/** The status of a WebSocket handshake. The connection stays open, as a real one does, until the stack is disposed of. */
function handshake(url: string, stack: AsyncDisposableStack): Promise<number | undefined> {
  const headers = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
  };
  return new Promise((resolve, reject) => {
    get(url, { headers, rejectUnauthorized: false }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .on('upgrade', ({ statusCode }, socket) => {
        stack.defer(() => void socket.destroy());
        socket.on('error', reject);
        resolve(statusCode);
      });
  });
}

test('the compose file’s cluster works behind nginx, with TLS and a sub-path, and outlives each server', async ({
  team,
}) => {
  const { folder } = team.site;
  const clip = await makeClip(join(folder, 'final.mp4'), { rate: '25', frames: 100 });
  const stream = await toHls(clip, join(folder, 'stream'), 'fmp4');
  await using stack = new AsyncDisposableStack();
  const { url, servers, snapshots, env } = await composeUp(BASE, folder, stack);
  const cli = (...args: string[]) => run(args, { cwd: folder, env });
  expect(
    await cli('import', team.site.file('cup.json', videoSamples({ stream: stream.path })), '--project', 'cup'),
  ).toMatchObject({ code: 0 });

  const [owner, ben] = [await team.visitor('Owner'), await team.visitor('Ben')];
  const strays: string[] = [];
  for (const { page } of [owner, ben]) {
    page
      .context()
      .on(
        'request',
        (request) =>
          /^https?:/.test(request.url()) && !request.url().startsWith(`${url}/`) && strays.push(request.url()),
      );
  }
  // One of the two links reaches the server that did not print it.
  for (const { log } of servers) {
    await owner.page.context().clearCookies();
    await owner.page.goto(/https:\S+/.exec(log)?.[0] ?? '');
    await expect(owner.button('Account of Owner')).toBeVisible();
  }
  await owner.page.goto(`${url}/edit/?project=cup&sample=stream&t=2000`);
  await expectFrame(owner.page, 50);
  await owner.press('p');
  await owner.saved();

  const invite = await owner.page.evaluate(async (api) => {
    const body = JSON.stringify({ role: 'annotator' });
    return (await (await fetch(`${api}/projects/cup/invites`, { method: 'POST', body })).json()).url;
  }, `${url}/api/v1`);
  await ben.page.goto(invite);
  await ben.field('Name').fill('Ben');
  await ben.page.getByLabel('Password').fill(PASSWORD);
  await ben.press('Enter');
  await expect(ben.rows).toHaveText([/00:02\.000Pass/]);
  await expect(ben.button('Follow Owner')).toBeVisible();

  await owner.button('Add samples').click();
  const chooser = owner.page.waitForEvent('filechooser');
  await owner.button('Choose files').click();
  await (await chooser).setFiles(clip.path);
  await expect(owner.page.getByText('1 of 1 uploaded')).toBeVisible();

  for (const [n, server] of servers.entries()) {
    await server.kill();
    // The second time, the only server left is one that nginx has seen fail.
    const sockets = Array.from({ length: 16 }, (_, room) => handshake(`${url}/collab?document=${room}`, stack));
    expect(new Set(await Promise.all(sockets))).toEqual(new Set([101]));
    await owner.page.goto(`${url}/edit/?project=cup&sample=final&t=${n * 1000 + 1000}`);
    await expectFrame(owner.page, n * 25 + 25);
    await owner.press('s');
    await owner.saved();
    await ben.tag('s', n * 400 + 400);
    await ben.saved();
    if (n === 0) await server.start();
  }

  // The service worker has kept the app under its path.
  await servers[0].kill();
  await ben.page.reload();
  await expect(ben.rows).toHaveCount(3);

  const { stdout } = await cli('export', 'cup');
  expect(JSON.parse(stdout).data.map(({ events }) => events.map(({ position_ms }) => position_ms))).toEqual([
    [400, 800, 2000],
    [1000, 2000],
  ]);
  expect(stdout).not.toContain(BASE);
  expect(snapshots.log).not.toContain('error');
  expect(strays).toEqual([]);
});
