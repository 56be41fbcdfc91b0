import { expect } from '@playwright/test';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

const box = (position_ms: number, x: number, more = {}) => ({
  position_ms,
  type: 'box',
  points: [
    [x, 100],
    [x + 40, 180],
  ],
  ...more,
});

test('categories get attributes, and tracks are keyed, split, linked, reviewed and discussed', async ({ team }) => {
  const tracks = [
    { track_id: 1, category_id: 1, shapes: [box(4000, 100), box(20_000, 260, { last: true })] },
    { track_id: 2, category_id: 2, shapes: [box(8000, 400, { confidence_score: 0.7 })] },
  ];
  await team.start('cup', {
    labels: { action: { type: 'single_label', labels: ['Pass'] } },
    touchline: {
      objects: {
        version: 1,
        categories: [
          { id: 1, name: 'Player', custom: 'kept' },
          { id: 2, name: 'Ball' },
        ],
      },
    },
    data: [{ id: 'h1', inputs: [{ path: DEMO_VIDEO }], touchline: { objects: { version: 1, tracks } } }],
  });
  const eva = await team.owner('cup');
  const { page } = eva;
  const objects = page.getByRole('list', { name: 'Objects' });
  const selection = page.getByRole('region', { name: 'Selection' });
  const choose = async (control: string, option: string) => {
    await page.getByRole('combobox', { name: control }).click();
    await page.getByRole('option', { name: option, exact: true }).click();
  };
  const type = async (field: string, text: string) => {
    await eva.field(field).fill(text);
    await eva.press('Enter');
  };

  await eva.command('Edit categories and attributes');
  await eva.button('Add an attribute').first().click();
  await type('Attribute name', 'team');
  await choose('Type', 'One of a list');
  await type('Values', 'home, away');
  for (const name of ['Mandatory', 'The same on every frame']) await page.getByRole('checkbox', { name }).check();
  await expectAccessible(eva);
  await page.getByRole('tab', { name: 'JSON' }).click();
  const configuration = JSON.parse(await eva.field('Configuration as JSON').inputValue());
  configuration.categories[0].attributes.push({ name: 'shirt', input_type: 'number', min: '1', max: '99' });
  configuration.categories[0].link_attributes = [{ name: 'foot', input_type: 'radio', values: ['left', 'right'] }];
  configuration.event_attributes = [{ name: 'long', input_type: 'checkbox', default_value: false }];
  configuration.image_attributes = [{ name: 'weather', input_type: 'multiselect', values: ['rain', 'wind'] }];
  await eva.field('Configuration as JSON').fill(JSON.stringify(configuration));
  await expect(page.getByText('Not applied yet')).toBeVisible();
  await eva.button('Done').click();

  await expect(page.getByRole('tab', { name: /^Problems\s*1/ })).toBeVisible();
  await eva.press('F8');
  await eva.isAt(4000);
  await expect(selection.getByRole('img', { name: '"team" is mandatory, and is not filled in' })).toBeVisible();
  await choose('team', 'away');
  await type('shirt', '100');
  await expect(page.getByText('shirt: 100 is above 99')).toBeVisible();
  await type('shirt', '7');

  await eva.seek(12_000);
  await expect(selection).toContainText('Interpolated');
  await eva.press('Alt+s');
  await expect(objects.getByRole('listitem')).toHaveText([/Player 1not here/, /Ball 2box 0.70/, /Player 3box/]);
  await objects.getByRole('button', { name: /^Ball 2/ }).click({ modifiers: ['Shift'] });
  await eva.button('Link the first selected object to the second').click();
  await page.getByRole('radio', { name: 'left' }).click();
  await eva.click(8000, 'Ball 2');
  await eva.isAt(8000);
  await eva.press('Enter');
  await expect(objects.getByRole('listitem').nth(1)).toHaveText('Ball 2box');
  await page.getByRole('checkbox', { name: 'rain' }).click();
  await eva.showTab('Events');
  await eva.press('p');
  await eva.showTab('Objects');
  await eva.click(12_000, 'Player 3');
  await eva.press('!');
  await expect(
    objects
      .getByRole('listitem')
      .nth(2)
      .getByRole('img', { name: /^Flagged/ }),
  ).toBeVisible();
  await expectAccessible(eva);
  await eva.press('Alt+ArrowDown');
  await eva.isAt(20_000);
  await eva.comment('Is this still him?');
  await expect(page.getByRole('article')).toContainText('00:20.000Player 3');

  await eva.saved();
  const { touchline, data } = await team.site.export('cup');
  expect(touchline.objects.categories[0]).toMatchObject({
    custom: 'kept',
    attributes: [{ name: 'team', values: ['home', 'away'], is_track_level: true }, { name: 'shirt' }],
  });
  expect(data[0].events).toEqual([{ head: 'action', label: 'Pass', position_ms: 8000, long: false }]);
  const attributes = { shirt: 7 };
  expect(data[0].touchline.objects).toMatchObject({
    tracks: [
      {
        track_id: 1,
        attributes: { team: 'away' },
        shapes: [box(4000, 100, { attributes }), box(11_960, 179.6, { last: true })],
      },
      { track_id: 2, shapes: [expect.not.objectContaining({ confidence_score: 0.7 })] },
      {
        track_id: 3,
        attributes: { team: 'away' },
        shapes: [box(12_000, 180, { attributes }), box(20_000, 260, { last: true })],
      },
    ],
    links: [{ from_id: 3, to_id: 2, attributes: { foot: 'left' } }],
    frames: [{ position_ms: 8000, attributes: { weather: ['rain'] } }],
  });
});
