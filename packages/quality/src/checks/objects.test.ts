import { Taxonomy } from '@touchline/model';
import { expect, test } from 'vitest';
import { findProblems, subjectOf } from './index.ts';

const definitions = (...list) => JSON.stringify(list);
const taxonomy = new Taxonomy([
  { kind: 'head', id: '@a', order: 0, name: 'a' },
  { kind: 'label', id: '@a:x', order: 0, name: 'x', color: '#000000' },
  {
    kind: 'category',
    id: 'category:0',
    order: 0,
    number: 0,
    name: 'car',
    extra: [
      [
        'attributes',
        definitions(
          { name: 'wheels', input_type: 'number', min: '2', max: '', step: 2, is_mandatory: true },
          { name: 'doors', input_type: 'multiselect', values: ['left', 'right'] },
        ),
      ],
      ['link_attributes', definitions({ name: 'side', input_type: 'radio', values: ['left'], is_mandatory: true })],
    ],
  },
  {
    kind: 'configuration',
    id: 'configuration',
    order: 0,
    extra: [
      ['image_attributes', definitions({ name: 'weather', input_type: 'text', is_mandatory: true })],
      ['event_attributes', definitions({ name: 'team', input_type: 'select', values: ['home'] })],
    ],
  },
]);

test('objects, links, pictures and events are checked against their definitions', () => {
  let order = 0;
  const track = (id, category, more) => ({ kind: 'track', id, order: order++, number: order, category, ...more });
  const shape = (id, at, geometry, ...extra) => ({
    kind: 'shape',
    id: `${id}@${at}`,
    order: order++,
    track: id,
    time: { input: 'i', at },
    geometry,
    extra,
  });
  const point = { type: 'point', points: [[1, 1]] };
  const mask = (rle, width = 7) => ({ type: 'mask', width, height: 5, rle });
  const frame = (at) => ({
    kind: 'frame',
    id: `frame:i:${at}`,
    order: order++,
    time: { input: 'i', at },
    extra: [['weather', '"dry"']],
  });
  const records = [
    { kind: 'input', id: 'i', order: 0, path: 'a.mp4', width: 7, height: 5 },
    ...[
      frame(0),
      frame(40),
      track('good', 0, { extra: [['wheels', '"4"']] }),
      shape('good', 0, mask('632Od0')),
      shape('good', 80, point),
    ],
    ...[track('odd', 0), shape('odd', 0, point, ['wheels', '3'], ['doors', '["left","top"]']), shape('odd', 40, point)],
    ...[track('stray', 9), shape('stray', 0, mask('632Od')), shape('stray', 40, mask('n0', 6))],
    ...[
      track('gone', 0, { deleted: true }),
      shape('gone', 120, undefined),
      { kind: 'link', id: 'hidden', order: order++, from: 'good', to: 'gone' },
    ],
    { kind: 'link', id: 'link', order: order++, from: 'good' },
    { kind: 'event', id: 'event', order: order++, label: '@a:x', time: { at: 90 }, extra: [['team', '"away"']] },
  ];
  expect(
    findProblems(subjectOf(records, taxonomy, () => undefined)).map(
      ({ record, message }) => `${record.id}: ${message}`,
    ),
  ).toEqual([
    'stray: The project has no category 9',
    'link: It links to an object that the file did not have',
    'link: On the link from car 3 to an object, "side" is mandatory, and is not filled in',
    'odd@0: "wheels" is not in steps of 2; "doors" is "top", which is not one of its values',
    'stray@0: Its mask cannot be read: it is cut short',
    'stray@40: Its mask is 6 × 5, and the picture 7 × 5',
    'good@80: On the picture at 00:00.080 of a.mp4, "weather" is mandatory, and is not filled in',
    'event: "team" is "away", which is not one of its values',
  ]);
});
