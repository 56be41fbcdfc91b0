import { expect } from '@playwright/test';
import { connect } from '@touchline/client/sdk';
import { ModelService } from '../support/model-service.ts';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

const MATCH = {
  labels: { action: { type: 'single_label', labels: ['Pass', 'Shot', 'Goal'] } },
  data: [{ id: 'h1', inputs: [{ type: 'video', path: DEMO_VIDEO }] }],
};

test('a model is run on a range, watched, cancelled and told to have failed; a script joins in', async ({ team }) => {
  using service = await ModelService.start();
  await team.start('cup', MATCH, '--model-service', service.url);
  const eva = await team.owner('cup');
  const strip = eva.page.getByRole('region', { name: 'Model run' });
  const run = async () => {
    await eva.button('Run a model').click();
    await eva.button(/^Run$/).click();
  };

  await eva.button('Run a model').click();
  await eva.page.getByRole('checkbox', { name: 'Goal' }).uncheck();
  await eva.page.getByRole('checkbox', { name: 'Only a time range' }).check();
  await eva.field('From').fill('soon');
  await eva.field('To').fill('0:20');
  await eva.button(/^Run$/).click();
  await expect(eva.page.getByRole('dialog')).toContainText('From: "soon" is not a time');
  await expectAccessible(eva);
  await eva.field('From').fill('2');
  await eva.button(/^Run$/).click();
  await expect(strip).toContainText('00:02.000 – 00:20.000 Running, 25%');
  const [job] = service.jobs;
  expect(job?.sent.parameters).toEqual({ head: 'action', labels: ['Pass', 'Shot'], start_ms: 2000, end_ms: 20_000 });

  await eva.page.goto('about:blank');
  Object.assign(job ?? {}, { item: { events: [{ label: 'Shot', position_ms: 4000 }] } });
  await eva.page.goBack();
  await expect(strip).toContainText('Added 1 prediction');
  await expect(eva.rows).toHaveText([/00:04.000.*predicted/]);
  await strip.getByRole('button', { name: 'Dismiss' }).click();

  await run();
  await expect(strip).toContainText('Running');
  await strip.getByRole('button', { name: 'Cancel' }).click();
  await expect(strip).toBeHidden();
  await expect.poll(() => service.jobs[1]?.status).toBe('cancelled');
  service.fault('GET /jobs', { body: { status: 'failed', error: 'Out of <b>memory</b>' } });
  await run();
  await expect(strip.getByRole('alert')).toContainText('The model failed: Out of <b>memory</b>');

  const script = await connect({ url: team.site.url, token: await team.site.token('Spotter', 'cup') });
  (await script.open('cup', 'h1')).setPlayhead(30_000);
  await eva.button('Follow Spotter').click();
  await eva.isAt(30_000);
  await script.close();
  await expect(eva.button('Follow Spotter')).toBeHidden();

  await eva.page.goto(`${team.site.url}/api/v1/reference`);
  await eva.page.getByText('POST /projects/{project}/samples/{sample}/edits').click();
  await expect(eva.page.getByText('op: "confirm"')).toBeVisible();
});
