import { expect, test } from 'vitest';
import { event } from '../support/match.ts';
import { servedTeam } from '../support/rest-team.ts';

async function team(...samples: string[]) {
  const people = await servedTeam(...samples);
  const { ana, ben, rita } = people;
  const queues = () => Promise.all([ana, ben, rita].map(async (who) => (await who('GET', '/next')).sample?.id));
  return { ...people, queues };
}

test('a sample without shares is sent back to whoever handed it in, or else to those who edited it', async () => {
  const { ana, ben, rita, mia, queues } = await team('a', 'b');
  const sendBack = (id: string) => rita('PUT', `/samples/${id}/stage`, { stage: 'changes_requested', note: 'Again' });
  await ben('POST', '/samples/a/events', event('shot', 5));
  await ana('PUT', '/samples/a/stage', { stage: 'in_review' });
  await sendBack('a');
  expect(await queues()).toEqual(['a', undefined, undefined]);
  await mia('PUT', '/samples/a/shares', { shares: [{ person: 'ben' }] });
  expect(await queues()).toEqual([undefined, 'a', undefined]);
  await rita('PUT', '/samples/a/stage', { stage: 'approved' });

  await ben('POST', '/samples/b/events', event('shot', 5));
  await rita('PUT', '/samples/b/stage', { stage: 'in_review' });
  await sendBack('b');
  expect(await queues()).toEqual([undefined, 'b', undefined]);
});

test('a sample waits for a reviewer from when its last pass is finished until the passes are ended', async () => {
  const { ana, ben, rita, mia, queues } = await team('a', 'b');
  await mia('PUT', '/samples/b/shares', { shares: [{ person: 'ana' }] });
  await rita('POST', '/batch/passes', { samples: ['b'], people: [ana.id, ben.id] });
  await ana('PATCH', '/samples/b/passes/mine', { finished: true });
  expect(await queues()).toEqual([undefined, 'b', undefined]);
  await ben('PATCH', '/samples/b/passes/mine', { finished: true });
  expect(await queues()).toEqual([undefined, undefined, 'b']);
  await rita('POST', '/batch/passes/close', { samples: ['b'] });
  expect(await queues()).toEqual(['b', undefined, undefined]);
});
