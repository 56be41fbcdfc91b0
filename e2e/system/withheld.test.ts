import { expect, test } from 'vitest';
import { event, positions } from '../support/match.ts';
import { servedTeam, TEAM_LABELS, teamSample } from '../support/rest-team.ts';

const add = (block: string, value: object) => ({ edits: [{ op: 'add', block, value }] });
const file = (...data: object[]) => ({ labels: TEAM_LABELS, data });
const weather = (label: string) => ({ head: 'weather', label });
const REFUSED = { code: 403, detail: expect.stringMatching(/"a".* blind pass/) };

test('someone in a blind pass cannot change or judge the sample itself, or learn from trying', async () => {
  const { rita, mia } = await servedTeam('a', 'b');
  await rita('POST', '/snapshots', { name: 'first' });
  await mia('POST', '/imports?file=early.json', file(teamSample('a', { events: [event('shot', 2000)] })));
  await rita('POST', '/batch/label', { samples: ['a'], ...weather('wet') });
  for (const id of ['a', 'b'])
    await rita('POST', `/samples/${id}/edits`, add('answers', { question: `Who in ${id}?`, text: 'Nine' }));
  const { annotations } = await rita('GET', '/samples/a/annotations');
  const before = await rita('GET', '/samples/a');
  await rita('POST', '/batch/passes', { samples: ['a'], people: [mia.id] });

  for (const label of ['wet', 'dry']) {
    const labelled = await mia('POST', '/batch/label', { samples: ['a', 'b'], ...weather(label) });
    expect(labelled).toMatchObject({ changed: 1, withheld: ['a'] });
  }
  for (const [path, body] of [
    ['/samples/a/events', event('shot', 5)],
    ['/samples/a/edits', add('labels', weather('dry'))],
  ] as const) {
    expect(await mia('POST', path, body)).toMatchObject({ code: 403, detail: expect.stringContaining('pass=mine') });
    expect((await mia('POST', `${path}?pass=mine`, body)).code).toBeLessThan(300);
  }
  const [a, b] = (await mia('GET', '/samples')).samples;
  const [early] = (await mia('GET', '/imports')).imports;
  const dry = file(teamSample('a', { labels: { weather: { label: 'dry' } } }));
  for (const [method, path, body] of [
    ['POST', '/samples/a/verdicts', { verdict: 'flagged', annotations: [{ id: annotations[0].id }] }],
    ['POST', '/samples/a/passes/dismissals', { annotations: ['any'], dismissed: true }],
    ['PUT', '/samples/a/stage', { stage: 'approved' }],
    ['PUT', '/samples/a/stage', { stage: 'changes_requested', note: 'Again' }],
    ['POST', '/batch/stage', { samples: ['b', 'a'], stage: 'approved' }],
    ['POST', '/samples/a/history/restore', { after: 0 }],
    ['POST', '/snapshots/first/restore', {}],
    ['POST', '/snapshots/first/restore', { keys: [a.key] }],
    ['POST', '/imports?file=dry.json', dry],
    ['POST', '/imports?file=dry.json&dry_run=true', dry],
    ['POST', '/imports?file=same.json&dry_run=true', file(teamSample('a'))],
    ['POST', `/imports/${early.id}/undo`, undefined],
  ] as const) {
    expect([path, await mia(method, path, body)]).toMatchObject([path, REFUSED]);
  }
  expect((await mia('GET', '/questions')).questions).toEqual(['Who in b?']);
  expect((await rita('GET', '/questions')).questions).toEqual(['Who in a?', 'Who in b?']);
  expect(await rita('GET', '/samples/a')).toEqual(before);

  // The other samples are as open to her as ever.
  expect(await mia('POST', '/snapshots/first/restore', { keys: [b.key] })).toMatchObject({ samples: 1 });
  await mia('POST', '/imports?file=b.json', file(teamSample('b', { events: [event('shot', 7000)] })));
  expect(positions(await mia('GET', '/samples/b'))).toEqual([1000, 7000]);
});

test('a removed sample withholds only the snapshots that hold it, and its passes can be ended', async () => {
  const { ana, rita, mia } = await servedTeam('a', 'b');
  await rita('POST', '/snapshots', { name: 'with' });
  await rita('POST', '/batch/passes', { samples: ['a'], people: [ana.id] });
  await mia('POST', '/batch/remove', { samples: ['a'] });
  await rita('POST', '/snapshots', { name: 'without' });

  expect(await ana('GET', '/snapshots/without')).toMatchObject({ code: 200, data: [{ id: 'b' }] });
  expect((await ana('GET', '/score')).code).not.toBe(403);
  for (const path of ['/snapshots/with', '/snapshots/without/difference?from=with'])
    expect(await ana('GET', path)).toMatchObject({ code: 403, detail: expect.stringContaining('has been removed') });
  const closed = await rita('POST', '/batch/passes/close', { samples: ['a'], accept_consensus: true });
  expect(closed).toMatchObject({ code: 200, accepted: 0 });
  expect((await ana('GET', '/snapshots/with')).code).toBe(200);
});
