import { join } from 'node:path';
import { expect } from '@playwright/test';
import { derive, makeClip } from '../clips/clips.ts';
import type { Person } from '../support/person.ts';
import { expectAccessible, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

test('a reviewer and an annotator settle threads through the inbox', async ({ team }) => {
  await team.start('match', spotting({ one: { events: [event('Shot', 11_600)] }, two: {} }));
  const chloe = await team.member('Chloé', 'match', 'reviewer');
  const ben = await team.member('Ben Ali', 'match');
  await ben.press('PageDown');
  await expect(ben.page).toHaveURL(/sample=two/);

  await chloe.click(11_600, 'Shot');
  await chloe.press('Control+m');
  await chloe.page.keyboard.type('Late, @be');
  await expect(chloe.page.getByRole('option')).toHaveText(['Ben Ali']);
  await chloe.press('Enter');
  await chloe.enter('or not?');
  await chloe.seek(30_000);
  await chloe.button('Start a range at the playhead').click();
  await chloe.seek(36_000);
  await chloe.button('End the range at the playhead').click();
  await chloe.comment('Nothing tagged here');
  await expect(chloe.page.getByRole('article').last()).toContainText('00:30.000 – 00:36.000');

  // Ben is in another sample. He gets there in one jump, and what he has seen is read.
  await expect(ben.page.getByRole('img', { name: '2 unread comments' })).toBeVisible();
  await ben.button('Inbox').click();
  await expectAccessible(ben);
  await ben.button('For me').click();
  await expect(ben.page.getByRole('dialog', { name: 'Inbox' }).getByRole('link')).toHaveText([
    /Late, @Ben Ali or not\?/,
  ]);
  await ben.page.getByRole('link', { name: /Mentions you/ }).click();
  await ben.isAt(11_600);
  const [his, hers] = [ben.page.getByRole('article').first(), chloe.page.getByRole('article').first()];
  await expect(his.locator('mark')).toHaveText('@Ben Ali');
  await expect(ben.page.getByRole('img', { name: /unread/ })).toBeHidden();
  await expect(his.getByRole('button', { name: /Resolve|Edit/ })).toHaveCount(0);

  await ben.drag('Shot', 11_600, 11_000);
  await expect(hers).toContainText('00:11.000Shot');
  await ben.press('Delete');
  await his.getByRole('textbox').click();
  await ben.enter('Moved it');
  await his.getByRole('button', { name: 'Edit' }).click();
  await ben.enter(', then deleted it');
  await expect(hers).toContainText(/00:11\.000Shot \(deleted\).*edited.*Moved it, then deleted it/);

  await hers.getByRole('button', { name: 'Resolve' }).click();
  await expect(ben.page.getByRole('tab', { name: 'Comments 1' })).toBeVisible();
  await expect(chloe.page.getByRole('article')).toHaveCount(1);
  await chloe.page.getByLabel('Show 1 resolved').check();
  await expect(hers).toContainText('Resolved by Chloé');
  await expectAccessible(chloe);
  await chloe.button('Reopen').click();
  await expect(ben.page.getByRole('tab', { name: 'Comments 2' })).toBeVisible();

  // The server stores a comment, and its answer is lost: the browser sends it again.
  const lost = (url: URL): boolean => url.pathname.endsWith('/comments');
  let posts = 0;
  await ben.page.route(lost, async (route) => {
    if (route.request().method() !== 'POST' || ++posts > 1) return route.fallback();
    await team.site.api(
      await ben.cookie(),
      'POST',
      '/projects/match/samples/one/comments',
      route.request().postDataJSON(),
    );
    await route.abort();
  });
  await ben.comment('Said once');
  await ben.saved();
  expect(posts).toBe(2);
  await expect(chloe.page.getByText('Said once')).toHaveCount(1);
});

/** Where the middle of the orange dot of a test clip is on the screen, read from a screenshot. */
async function dotOn({ page }: Person): Promise<{ x: number; y: number } | undefined> {
  const clip = await page.getByRole('img', { name: 'Video picture' }).boundingBox();
  const picture = await page.screenshot({ clip: clip ?? undefined });
  const found = await page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context?.drawImage(bitmap, 0, 0);
    const data = context?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? [];
    const sum = { x: 0, y: 0, n: 0 };
    for (let at = 0; at < data.length / 4; at++) {
      const [red = 0, green = 0, blue = 0] = data.slice(at * 4, at * 4 + 3);
      if (red < 220 || green > 160 || blue > 90) continue;
      Object.assign(sum, { x: sum.x + (at % bitmap.width), y: sum.y + Math.floor(at / bitmap.width), n: sum.n + 1 });
    }
    return sum.n === 0 ? undefined : { x: sum.x / sum.n + 0.5, y: sum.y / sum.n + 0.5 };
  }, Array.from(picture));
  return clip && found ? { x: clip.x + found.x, y: clip.y + found.y } : undefined;
}

test('a spot stays on its point of a rotated and of an anamorphic picture, at any size', async ({ team }) => {
  const { folder } = team.site;
  const clip = await makeClip(join(folder, 'plain.mp4'), { frames: 60 });
  await derive(clip, join(folder, 'rotated.mp4'), '', '-c copy -metadata:s:v rotate=90');
  await derive(clip, join(folder, 'narrow.mp4'), '', '-vf setsar=3/5 -preset ultrafast');
  // In frame 50 the dot is at (50, 230) of 480 × 270. The rotation turns it a quarter to the left.
  const spots = { rotated: [230 / 270, 1 - 50 / 480], narrow: [50 / 480, 230 / 270] };
  await team.start('p', {
    data: Object.keys(spots).map((id) => ({ id, inputs: [{ type: 'video', path: `${id}.mp4` }] })),
  });
  const owner = await team.owner('p');

  for (const [sample, [x = 0, y = 0]] of Object.entries(spots)) {
    await owner.page.setViewportSize({ width: 1280, height: 720 });
    await owner.open({ project: 'p', sample, t: 2000 });
    await expect(owner.page.getByRole('img', { name: 'Video picture' })).toHaveAttribute('data-progress', 'there');
    await expect.poll(() => dotOn(owner)).toBeDefined();
    const dot = (await dotOn(owner)) ?? { x: 0, y: 0 };
    await owner.command('Comment on a spot in the picture');
    await expect(owner.page.getByRole('dialog', { name: 'Choose a spot' })).toBeFocused();
    await owner.page.mouse.click(dot.x, dot.y);
    await expect(owner.field('New comment')).toBeFocused();
    await owner.enter('This one');
    await owner.saved();
    const reply = await team.site.api(await owner.cookie(), 'GET', `/projects/p/samples/${sample}/comments`);
    expect((await reply.json()).comments).toMatchObject([
      { position_ms: 2000, spot: { x: expect.closeTo(x, 1.7), y: expect.closeTo(y, 1.7) } },
    ]);

    await owner.page.setViewportSize({ width: 1000, height: 1000 });
    const pin = owner.button('Comment by Owner on this spot');
    const offBy = async (): Promise<number> => {
      const box = await pin.boundingBox();
      await owner.page.addStyleTag({ content: '[data-picture] { opacity: 0 }' });
      const now = await dotOn(owner);
      return box && now ? Math.hypot(box.x + box.width / 2 - now.x, box.y + box.height / 2 - now.y) : Infinity;
    };
    await expect.poll(offBy).toBeLessThan(3);
    await owner.press('ArrowRight');
    await expect(pin).toBeHidden();
  }
});
