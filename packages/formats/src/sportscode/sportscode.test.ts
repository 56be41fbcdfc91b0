import { DEFAULT_LIMITS } from '@touchline/model';
import { expect, test } from 'vitest';
import { fromOsl, project, read, throughOsl, toOsl, warnings } from '../hub/trial.fixture.ts';

const label = (group: string, text: string) =>
  `<label>${group && `<group>${group}</group>`}<text>${text}</text></label>`;
const file = (instances: string, more = '') => `<file><ALL_INSTANCES>${instances}</ALL_INSTANCES>${more}</file>`;
const LIST = file(
  `<instance n="1"><ID>7</ID><start>9.0891837840</start><end>12.5</end><code>Pass &amp; é</code>${[
    label('Player', 'Ana'),
    label('', 'good'),
    label('Player', 'Ben'),
    label('label', 'x'),
  ].join('')}<free_text>two\nlines</free_text><pos_x>3</pos_x></instance>
  <instance><ID>8</ID><start>1</start><end>0.5</end><code>Shot</code></instance>`,
  '<ROWS><row><code>Unused</code><R>65535</R><G>0</G><B>32896</B></row></ROWS><NOTE at="end">kept</NOTE>',
);
const compact = (xml: string) =>
  xml
    .replace(/<\?.*\?>/, '')
    .replace(/>\s+</g, '><')
    .trim();

test('instances are ranges, their labels attributes, and rows the taxonomy', () => {
  const { labels, data } = toOsl('derby.xml', LIST);
  expect(labels.action.labels).toEqual(['Unused', 'Pass & é', 'Shot']);
  expect(data[0]).toMatchObject({ id: 'derby', inputs: [{ path: 'derby.mp4' }] });
  expect(data[0].events[1]).toMatchObject({
    position_ms: 9089,
    end_ms: 12_500,
    Player: ['Ana', 'Ben'],
    tags: 'good',
    _label: 'x',
  });
  expect(read('derby.xml', LIST).project).toContainEqual(expect.objectContaining({ name: 'Unused', color: '#ff0080' }));
  expect(warnings('derby.xml', LIST)).toEqual(['instance 2: ends at 0.5, before its start at 1']);
});

test('everything comes back from OSL, and a fine time until it is edited', () => {
  const { text, losses } = throughOsl('sportscode', 'derby.xml', LIST);
  expect([compact(text), losses]).toEqual([compact(LIST), {}]);
  const osl = toOsl('derby.xml', LIST);
  osl.data[0].events[1].position_ms = 9120;
  expect(fromOsl(osl, 'sportscode').text).toContain('<start>9.12</start>');
});

test.each<[string, string | Uint8Array]>([
  ['UTF-16 with CR', Buffer.from(`\uFEFF${LIST.replaceAll('\n', '\r')}`, 'utf16le')],
  ['a wrong declaration below a blank line', `\n<?xml version="1.0" encoding="UTF-16"?>${LIST}`],
  [
    'a declared code page',
    Buffer.from(`<?xml version="1.0" encoding="macintosh"?>${LIST.replace('é', '\x8e')}`, 'latin1'),
  ],
  ['a decimal comma', LIST.replace('12.5', '12,5')],
])('%s gives the same', (_name, content) => {
  expect(toOsl('derby.xml', content)).toEqual(toOsl('derby.xml', LIST));
});

test('a point event gets a lead and a lag, and keeps its head and confidence', () => {
  const events = [{ head: 'play', label: 'a\u0001<b', position_ms: 2000, confidence_score: 0.25 }];
  const { text, losses } = fromOsl(project({ id: 'm', events }), 'sportscode');
  expect(toOsl('m.xml', text).data[0].events).toMatchObject([
    { head: 'play', label: 'a<b', position_ms: 0, end_ms: 7000, confidence_score: 0.25 },
  ]);
  expect(Object.values(losses)).toEqual([1, 1]);
});

test.each([
  ['<file>\n<ALL_INSTANCES></file>', 'line 2, column 16: not valid XML'],
  ['<?xml version="1.0"?><svg/>', 'XML, but not Sportscode’s'],
  [`<!DOCTYPE file [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${file('&b;')}`, "entity isn't defined"],
  [file('<a>'.repeat(100_000)), '--max-nesting'],
  [file(`${'<a>'.repeat(70)}${'</a>'.repeat(70)}`), '--max-nesting'],
])('unreadable XML is refused (%#)', (content, message) => {
  expect(() => read('f.xml', content)).toThrow(message);
});

test('a flood of tags is refused before it is parsed', () => {
  expect(() => read('f.xml', file('<a/>'.repeat(200)), { limits: { ...DEFAULT_LIMITS, annotations: 2 } })).toThrow(
    '--max-annotations',
  );
});
