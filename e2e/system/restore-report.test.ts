import { expect, test } from 'vitest';
import { event } from '../support/match.ts';
import { servedTeam } from '../support/rest-team.ts';

test('a snapshot restore tells of the taxonomy, and of what takes a manager', async () => {
  const { rita, mia } = await servedTeam('a', 'b', 'c');
  const restore = async (who: typeof mia) => {
    const { samples, kept, header } = await who('POST', '/snapshots/first/restore', {});
    return { samples, kept, header };
  };
  const addLabel = () => mia('POST', '/edits', { edits: [{ op: 'add', head: 'action', label: 'foul' }] });
  await mia('POST', '/snapshots', { name: 'first' });
  await addLabel();
  expect(await restore(mia)).toEqual({ samples: 0, kept: [], header: 'restored' });
  expect(await restore(rita)).toEqual({ samples: 0, kept: [] });

  await addLabel();
  await mia('PATCH', '/samples/a', { id: 'z' });
  await mia('POST', '/samples/b/edits', { edits: [{ op: 'add', block: 'inputs', value: { path: 'more.mp4' } }] });
  await mia('POST', '/samples/c/events', event('shot', 5));
  await mia('POST', '/samples', { samples: [{ id: 'new', inputs: [{ path: 'new.mp4' }] }] });
  expect(await restore(rita)).toEqual({
    samples: 1,
    header: 'needs-manager',
    kept: [
      { id: 'z', cause: 'renamed' },
      { id: 'new', cause: 'added' },
      { id: 'b', cause: 'inputs' },
    ],
  });
  expect(await restore(mia)).toEqual({ samples: 3, kept: [], header: 'restored' });
  expect(await restore(rita)).toEqual({ samples: 0, kept: [] });
});
