import { expect, test } from 'vitest';
import { Cable } from '../support/cable.ts';
import { MATCH, newSite, openMatch } from '../support/match.ts';

const box = (position_ms, x, more) => ({
  position_ms,
  type: 'box',
  points: [
    [x, 0],
    [x + 10, 10],
  ],
  ...more,
});

test('tracks made at once get different ids, which no later snapshot changes', async () => {
  const site = newSite();
  const categories = [
    { id: 1, name: 'player' },
    { id: 2, name: 'ball' },
  ];
  await site.import('cup', { ...MATCH, touchline: { objects: { version: 1, categories } } });
  const token = await site.token('ana', 'cup');
  await site.serve();
  const cable = await Cable.to(site.url);
  const [away, here] = [await openMatch(cable.url, token), await openMatch(site.url, token)];
  const snapshot = async () => {
    const { id } = await (await site.api(token, 'POST', '/projects/cup/snapshots')).json();
    return (await (await site.api(token, 'GET', `/projects/cup/snapshots/${id}`)).json()).data[0].touchline.objects;
  };
  const ids = ({ tracks }) =>
    Object.fromEntries(tracks.map(({ track_id, shapes }) => [shapes[0].position_ms, track_id]));

  cable.cut();
  const [player, ball] = [away.addObject('player', box(0, 0)), away.addObject('ball', box(40, 0))];
  away.addLink(player, ball);
  const first = here.addObject('player', box(80, 0));
  here.addObject('player', { position_ms: 120, type: 'mask', size: [5, 7], counts: '632Od0', confidence_score: 0.5 });
  await here.saved();
  expect(ids(await snapshot())).toEqual({ 80: 1, 120: 2 });

  cable.mend();
  away.drawShape(player, box(400, 100, { last: true, attributes: { hidden: true } }));
  away.updateObject(player, { attributes: { team: 'home' } });
  await away.saved();
  const merged = await snapshot();
  expect(ids(merged)).toEqual({ 80: 1, 120: 2, 0: 3, 40: 4 });
  expect(merged.links).toMatchObject([{ from_id: 3, to_id: 4 }]);
  expect(merged.tracks.find(({ track_id }) => track_id === 3)).toMatchObject({
    attributes: { team: 'home' },
    shapes: [box(0, 0), box(400, 100, { last: true, attributes: { hidden: true } })],
  });

  here.remove(first);
  here.addObject(2, box(160, 0));
  await here.saved();
  expect(ids(await snapshot())).toEqual({ 120: 2, 0: 3, 40: 4, 160: 5 });
  expect(() => here.addObject('referee', box(0, 0))).toThrow('the project has none named "referee"');
  expect(() => here.drawShape(ball, { position_ms: 0, type: 'mask', size: [5, 7], counts: '63' })).toThrow(
    /covers 9 pixels/,
  );
  cable.close();
});
