import { update } from '@touchline/document';
import { expect, test, vi } from 'vitest';
import { TestProject } from './project.fixture.ts';

const { read } = vi.hoisted(() => ({ read: [] as string[] }));
vi.mock('../documents.ts', async (original) => {
  const documents = await original<typeof import('../documents.ts')>();
  const sampleOfRow: typeof documents.sampleOfRow = (db, project, row) => {
    read.push(row.name);
    return documents.sampleOfRow(db, project, row);
  };
  return { ...documents, sampleOfRow };
});

const match = (id: string, path = `${id}.mp4`) => ({ id, inputs: [{ type: 'video', path }] });
const file = { data: [{ ...match('new', 'late.mp4'), events: [{ head: 'action', label: 'Goal', position_ms: 5 }] }] };

test.each([
  ['the command', (cup: TestProject) => cup.add('new.json', file)],
  ['the browser', (cup: TestProject) => cup.send(new File([JSON.stringify(file)], 'new.json'))],
])('while an import by %s writes, it reads only the samples that changed as it waited', async (_, send) => {
  const cup = await TestProject.open();
  await cup.add('cup.json', { data: ['a', 'b', 'c'].map((id) => match(id)) });
  await cup.person();
  const write = cup.store.write.bind(cup.store);
  let relinked = false;
  read.length = 0;
  vi.spyOn(cup.store, 'write').mockImplementation(async (work) => {
    if (read.length > 0 && !relinked) {
      relinked = true;
      await cup.edit('b', (editor) =>
        editor.apply('Relink', [update(editor.table.all('input')[0], { path: 'late.mp4' })]),
      );
      read.length = 0;
    }
    return write(work);
  });
  expect((await send(cup)).targets).toEqual([{ from: 'new', sample: 'b', by: 'media' }]);
  expect(read).toEqual(['b']);
});
