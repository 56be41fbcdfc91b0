import {
  applyConfiguration,
  Editor,
  loadTable,
  renameCategory,
  seedUpdate,
  taxonomyOfTable,
} from '@touchline/document';
import { expect, test } from 'vitest';
import { configurationText, readConfiguration } from './configuration-text.ts';

const TEXT =
  '{"categories":[{"name":"car","id":0,"size":9007199254740993},{"name":"bus","id":4,"color":[1.0,2,3]}],"circle_radius":50}';

test('what is typed comes back exactly, and a colleague’s change made meanwhile stays', () => {
  const editor = new Editor(loadTable([seedUpdate([])]));
  const now = () => taxonomyOfTable(editor.table).categories;
  const text = () => configurationText(now()).replace(/\s/g, '');
  applyConfiguration(editor, now(), readConfiguration(TEXT));
  expect(text()).toBe(TEXT);

  const base = now();
  renameCategory(editor, base, base.records[1], 'coach');
  applyConfiguration(
    editor,
    base,
    readConfiguration('{"categories":[{"name":"van","id":7},{"name":"bus","id":4}],"own":true}'),
  );
  expect(text()).toBe('{"categories":[{"name":"van","id":7},{"name":"coach","id":4}],"own":true}');
  editor.undo();
  expect(text()).toBe(TEXT.replace('bus', 'coach'));
});

test.each([
  ['[]', /one object with a list/],
  ['{"categories":[{"name":"a"}]}', /^categories\[0\]\.id: /],
  ['{"categories":[{"name":"a","id":1},{"name":"b","id":1}]}', /categories\[1\]\.id: 1 is also the id of "a"/],
  [
    '{"categories":[{"name":"a","id":1,"attributes":[{"name":"x","input_type":"select"}]}]}',
    /attributes\.0: needs a list of "values"/,
  ],
  ['{"categories":[],"image_attributes":[{"name":"x","input_type":"slider"}]}', /^image_attributes\.0\.input_type: /],
  ['{"categories":[],"warning_rules":[{"name":"intersecting"}]}', /^warning_rules\[0\]: is named "intersecting"/],
])('%s is refused with its place', (text, message) => {
  expect(() => readConfiguration(text)).toThrow(message);
});
